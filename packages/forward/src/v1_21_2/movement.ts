import { ProtocolVersion, step, type Clientbound, type FromClient, type Serverbound } from '@viahost/minecraft'

const { v1_21, v1_21_2 } = ProtocolVersion

type Move = Serverbound<'1.21', 'position_look'>
type Teleport = Clientbound<'1.21', 'position'>

interface State {
  onGround: boolean
  colliding: boolean
  /** The latest teleport, until the client confirms it. */
  teleport: Teleport | null
  /** A position that looks like the answer to it, and came before the confirmation. */
  earlyAnswer: Move | null
}

type Context = FromClient<'1.21', '1.21.2', State>

function sendEarlyAnswer({ state, send }: Context): void {
  if (state.earlyAnswer) send('position_look', state.earlyAnswer)
  state.earlyAnswer = null
}

function withOnGround<Packet extends Serverbound<'1.21.2', 'flying'>>(
  packet: Packet,
  context: Context,
): Packet & { onGround: boolean } {
  sendEarlyAnswer(context)
  context.state.onGround = packet.flags.onGround
  context.state.colliding = packet.flags.hasHorizontalCollision
  return { ...packet, onGround: packet.flags.onGround }
}

function answers(move: Move, teleport: Teleport): boolean {
  return (['x', 'y', 'z'] as const).every((axis) => teleport.flags[axis] || move[axis] === teleport[axis])
}

/**
 * 1.21.2 reports collisions, sets the velocity in teleports, and answers a teleport with its position first and the
 * confirmation second. An older server ignores a position that comes before the confirmation.
 */
export const movement = step(v1_21, v1_21_2, {
  state: (): State => ({ onGround: false, colliding: false, teleport: null, earlyAnswer: null }),
  clientbound: {
    // A relative axis used to keep its velocity, and an absolute one to lose it.
    position(teleport, { state }) {
      state.teleport = teleport
      const { flags } = teleport
      return {
        ...teleport,
        dx: 0,
        dy: 0,
        dz: 0,
        flags: { ...flags, dx: flags.x, dy: flags.y, dz: flags.z, yawDelta: false },
      }
    },
  },
  serverbound: {
    position: withOnGround,
    look: withOnGround,
    position_look(packet, context) {
      const { state } = context
      const move = withOnGround(packet, context)
      if (!state.teleport || !answers(move, state.teleport)) return move
      state.earlyAnswer = move
      return null
    },
    flying(packet, context) {
      const { onGround, colliding } = context.state
      const status = withOnGround(packet, context)
      return onGround === status.onGround && colliding !== context.state.colliding ? null : status
    },
    teleport_confirm(packet, { state, sendAfter }) {
      if (state.earlyAnswer) sendAfter('position_look', state.earlyAnswer)
      state.earlyAnswer = null
      if (packet.teleportId === state.teleport?.teleportId) state.teleport = null
      return packet
    },
  },
  watch: { serverbound: { tick_end: (_, context) => sendEarlyAnswer(context) } },
})
