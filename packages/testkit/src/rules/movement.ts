import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

/** A client moves once in a tick, besides its answers to teleports. A whole second of moves is past any doubt. */
const MAX_MOVES_WITHOUT_TICK_END = 20
const SENT_OFF_THE_MAIN_THREAD = ['keep_alive', 'pong']

const TICK_MS = 50
const MAX_TICKS_ADRIFT = 20
/** 1.8 takes a position within half a block of its teleport as the answer. */
const MAX_ECHO_DISTANCE_SQUARED = 0.25

/** A 1.8 server ignores moves until its teleport is echoed, and ticks the player once for each move. */
export const movementOf1_8: RuleSet = ({ protocol, also, now, report }) => {
  if (protocol >= V.v1_9) return {}
  let position = [0, 0, 0]
  let echoed = true
  let joinedAt: number | undefined
  let moves = 0
  const move = ({ x, y, z }: Params): void => {
    const offsets = [x, y, z].map((value, axis) => (value ?? position[axis]) - position[axis])
    if (echoed) moves++
    else echoed = x !== undefined && Math.hypot(...offsets) ** 2 < MAX_ECHO_DISTANCE_SQUARED
    if (echoed && x !== undefined) position = [x, y, z]
  }
  return {
    sent: {
      'play.login': () => (joinedAt ??= now()),
      position({ x, y, z, flags }) {
        position = [x, y, z].map((value, axis) => value + ((flags >> axis) & 1 ? position[axis] : 0))
        echoed = false
      },
    },
    received: { position: move, position_look: move, look: move, flying: move },
    finish() {
      if (!echoed) report(46, `the teleport to ${position.join(', ')} was not echoed`)
      const ticks = Math.floor((now() - (joinedAt ?? now())) / TICK_MS)
      if (also.includes(48) && Math.abs(moves - ticks) > MAX_TICKS_ADRIFT)
        report(48, `${moves} moves came in ${ticks} ticks`)
    },
  }
}

export const movement: RuleSet = ({ protocol, report }) => {
  const issued = new Set<number>()
  let latestTeleport: number | undefined
  let confirmed = true
  let positionOwed = false
  let movesThisTick = 0

  const move = ({ x = 0, y = 0, z = 0, yaw = 0, pitch = 0 }: Params): void => {
    if ([x, y, z].some(Number.isNaN) || ![yaw, pitch].every(Number.isFinite)) report('value', 'a move is not a number')
    if (protocol >= V.v1_21_2 && ++movesThisTick === MAX_MOVES_WITHOUT_TICK_END + 1) {
      report(50, `over ${MAX_MOVES_WITHOUT_TICK_END} moves came without a tick_end`)
    }
  }
  return {
    sent: {
      position({ teleportId }) {
        if (protocol < V.v1_9) return
        issued.add((latestTeleport = teleportId))
        confirmed = false
        movesThisTick--
      },
    },
    received: {
      '*'(_, { name }) {
        if (!positionOwed || SENT_OFF_THE_MAIN_THREAD.includes(name)) return
        positionOwed = false
        if (name !== 'position_look') report(47, 'the position did not follow the confirmation of a teleport')
      },
      teleport_confirm({ teleportId }) {
        if (!issued.has(teleportId)) return report(47, `teleport ${teleportId} is not one of the server's`)
        if (teleportId !== latestTeleport) return
        if (confirmed) report(46, `teleport ${teleportId} was confirmed twice`)
        confirmed = true
        positionOwed = protocol < V.v1_21_2
      },
      tick_end: () => (movesThisTick = 0),
      position: move,
      position_look: move,
      look: move,
      flying: move,
      vehicle_move: move,
    },
    finish() {
      if (!confirmed) report(46, `teleport ${latestTeleport} was not confirmed`)
      if (positionOwed) report(47, 'the position did not follow the confirmation of a teleport')
    },
  }
}
