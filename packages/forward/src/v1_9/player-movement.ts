import { ProtocolVersion, step, type FromClient, type Vector } from '@viahost/minecraft'
import { isRiding } from './vehicles'

const { v1_8, v1_9 } = ProtocolVersion

const TICK_MS = 50
/** How far the count of packets may run behind or ahead of the clock; the rest is forgotten. */
export const MAX_TICKS_OWED = 20
/** A client speaks every 20 ticks unless it has stalled, and the server kicks for flying after 80 in mid-air. */
export const MAX_SILENT_TICKS_IN_AIR = 30

interface State {
  teleportId: number
  /** Of the latest teleport, unless that was relative. */
  destination: Vector | null
  /** Packets made up since the client's last. */
  silentTicks: number
  onGround: boolean
  /** The moment up to which the server has had one packet a tick, or null before the client's first. */
  tickedUntil: number | null
}

type Context = FromClient<'1.8', '1.9', State>

function topUp({ state, send }: Context): void {
  // A tick of grace, for a packet of the client that is merely late.
  const due = performance.now() - TICK_MS
  const from = Math.max(state.tickedUntil ?? due, due - MAX_TICKS_OWED * TICK_MS)
  const owed = Math.max(Math.floor((due - from) / TICK_MS), 0)
  state.tickedUntil = from + owed * TICK_MS
  const allowed = state.onGround ? owed : Math.min(owed, MAX_SILENT_TICKS_IN_AIR - state.silentTicks)
  state.silentTicks += allowed
  for (let sent = 0; sent < allowed; sent++) send('flying', { onGround: state.onGround })
}

function count({ onGround }: { onGround: boolean }, context: Context): void {
  const { state } = context
  const now = performance.now()
  if (state.tickedUntil === null) context.every(TICK_MS, () => topUp(context))
  state.onGround = onGround
  state.silentTicks = 0
  state.tickedUntil = Math.min((state.tickedUntil ?? now - TICK_MS) + TICK_MS, now + MAX_TICKS_OWED * TICK_MS)
}

/**
 * A 1.8 server ticks a player once for each movement packet: eating, healing and effects all wait for them. From 1.9 a
 * client that stands still sends one a second, so the others are made up. More than one a tick would be cheating.
 */
export const playerMovement = step(v1_8, v1_9, {
  state: (): State => ({ teleportId: 0, destination: null, silentTicks: 0, onGround: false, tickedUntil: null }),
  clientbound: {
    position(teleport, { state }) {
      const { x, y, z, flags } = teleport
      state.destination = flags.x || flags.y || flags.z ? null : { x, y, z }
      state.teleportId = (state.teleportId + 1) | 0
      return { ...teleport, teleportId: state.teleportId }
    },
  },
  // The server stops ticking a player until they quote its teleport. From 1.21.2 a rider quotes their seat instead.
  serverbound: {
    teleport_confirm({ teleportId }, { state, server, send }) {
      const destination = teleportId === state.teleportId && isRiding(server) && state.destination
      return destination ? send('position', { ...destination, onGround: false }) : null
    },
    position_look: (packet, { server }) => (isRiding(server) ? null : packet),
  },
  watch: { serverbound: { flying: count, position: count, look: count, position_look: count } },
})
