import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

/** A client moves once in a tick, besides its answers to teleports. A whole second of moves is past any doubt. */
const MAX_MOVES_WITHOUT_TICK_END = 20
const SENT_OFF_THE_MAIN_THREAD = ['keep_alive', 'pong']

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
