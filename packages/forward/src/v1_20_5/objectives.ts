import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

/** Far above a scoreboard that a client can still draw. */
export const MAX_OBJECTIVES = 262_144

const ADD = 0
const REMOVE = 1

/** Adding an objective twice used to be logged, and now ends the connection. */
export const objectives = step(v1_20_3, v1_20_5, {
  state: () => new Set<string>(),
  clientbound: {
    scoreboard_objective(packet, { state: names }) {
      const { name, action } = packet
      if (action === REMOVE) names.delete(name)
      if (action !== ADD) return packet
      if (names.has(name)) return null
      if (names.add(name).size > MAX_OBJECTIVES) throw new Error(`more than ${MAX_OBJECTIVES} objectives exist`)
      return packet
    },
  },
  watch: { clientbound: { start_configuration: (_, { state: names }) => names.clear() } },
})
