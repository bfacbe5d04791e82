import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

/** A screen shows about ten. */
export const MAX_BOSS_BARS = 65_536

const ADD = 0
const REMOVE = 1

/** Changing a bar that the client does not have used to be logged, and now ends the connection. */
export const bossBars = step(v1_20_3, v1_20_5, {
  state: () => new Set<string>(),
  clientbound: {
    boss_bar(packet, { state: bars }) {
      const { entityUUID, action } = packet
      if (action === ADD) bars.add(entityUUID)
      if (bars.size > MAX_BOSS_BARS) throw new Error(`more than ${MAX_BOSS_BARS} boss bars exist`)
      return (action === REMOVE ? bars.delete(entityUUID) : bars.has(entityUUID)) ? packet : null
    },
  },
  // Bars outlive a join packet, but not configuration.
  watch: { clientbound: { start_configuration: (_, { state: bars }) => bars.clear() } },
})
