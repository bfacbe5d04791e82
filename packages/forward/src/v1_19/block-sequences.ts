/**
 * From 1.19 a client keeps the blocks that it has foreseen until their number is acknowledged, and then shows what the
 * server last sent. So an acknowledgement must come behind the server's answer, or the old block flickers back.
 */
import { ProtocolVersion, step, type FromClient, type Vector } from '@viahost/minecraft'

const { v1_14_4, v1_18_2, v1_19 } = ProtocolVersion

/** The rest of an answer, such as a door's upper half, comes at the end of the server's tick. */
export const SETTLING_MS = 100
/** For what a server does not answer. */
export const ANSWER_TIMEOUT_MS = 1000
/** Beyond this, the oldest is acknowledged at once. */
export const MAX_PENDING_SEQUENCES = 256

interface Pending {
  readonly sequence: number
  /** The block whose update is the answer, until that has come. */
  awaited: Vector | undefined
  due: number
}

interface State {
  /** In the order of their sequences, and so of their times. */
  pending: Pending[]
  timer?: NodeJS.Timeout
  /** Sends what is due, and sets the timer for the rest. */
  settle?: () => void
}

type Context = FromClient<'1.18.2', '1.19', State>

const Dig = { start: 0, abort: 1, finish: 2 } as const

const isAt = (a: Vector | undefined, b: Vector): boolean => a?.x === b.x && a.y === b.y && a.z === b.z

/** Faces count down, up, north, south, west, east. */
function beside({ x, y, z }: Vector, face: number): Vector {
  const along = (axis: number): number => (face >> 1 === axis ? (face & 1) * 2 - 1 : 0)
  return { x: x + along(2), y: y + along(0), z: z + along(1) }
}

function settle(context: Context): void {
  const { state, connection, reply } = context
  clearTimeout(state.timer)
  if (connection.closed) return
  const now = performance.now()
  const ready = state.pending.splice(0, state.pending.findLastIndex(({ due }) => due <= now) + 1).at(-1)
  if (ready) reply('acknowledge_player_digging', { sequenceId: ready.sequence })
  if (state.pending.length === 0) return
  const onTime = (): void => {
    try {
      settle(context)
    } catch (error) {
      connection.fail(error)
    }
  }
  state.timer = setTimeout(onTime, Math.ceil(state.pending[0].due - now)).unref()
}

function expectAnswer(sequence: number, awaited: Vector | undefined, context: Context): void {
  const { state } = context
  if (sequence <= 0) return
  state.pending.push({ sequence, awaited, due: performance.now() + ANSWER_TIMEOUT_MS })
  if (state.pending.length > MAX_PENDING_SEQUENCES) state.pending[0].due = 0
  ;(state.settle ??= () => settle(context))()
}

/** A server works in order, so an answer also stands for all that was asked before. */
function answered(block: Vector, { pending, settle }: State): void {
  const index = pending.findIndex(({ awaited }) => isAt(awaited, block))
  if (index < 0) return
  const due = performance.now() + SETTLING_MS
  for (const each of pending.slice(0, index + 1))
    Object.assign(each, { awaited: undefined, due: Math.min(each.due, due) })
  settle?.()
}

/** The numbers may start again in the next world. */
function settleAll(_: unknown, { state }: { state: State }): void {
  for (const each of state.pending) each.due = 0
  state.settle?.()
}

export const blockSequences = step(v1_18_2, v1_19, {
  state: (): State => ({ pending: [] }),
  watch: {
    clientbound: {
      login: settleAll,
      respawn: settleAll,
      block_change: ({ location }, { state }) => answered(location, state),
      acknowledge_player_digging({ location, status }, { state }) {
        if (status !== Dig.abort) answered(location, state)
      },
      multi_block_change({ chunkCoordinates: section, records }, { state }) {
        if (state.pending.length === 0) return
        for (const { x, y, z } of records)
          answered({ x: section.x * 16 + x, y: section.y * 16 + y, z: section.z * 16 + z }, state)
      },
    },
  },
  serverbound: {
    block_dig(packet, context) {
      const { status, location, sequence } = packet
      const last = context.state.pending.at(-1)
      // An older server does not answer the start, which would take the answer to the finish for its own.
      if (status === Dig.finish && context.server.version.olderThan(v1_14_4) && last && isAt(last.awaited, location))
        last.awaited = undefined
      if (status <= Dig.finish) expectAnswer(sequence, location, context)
      return packet
    },
    // The server answers with the block that was clicked, and then with the one beside it.
    block_place(packet, context) {
      expectAnswer(packet.sequence, beside(packet.location, packet.direction), context)
      return packet
    },
    use_item(packet, context) {
      expectAnswer(packet.sequence, undefined, context)
      return packet
    },
  },
})
