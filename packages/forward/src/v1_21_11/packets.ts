import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_21_9, v1_21_11 } = ProtocolVersion

const STAB = 7
const MS_PER_TICK = 50n
const TICKS_PER_SECOND = 20
const MAX_INT = 2 ** 31 - 1
const AngerEnd = { over: -1n, never: 2n ** 62n }

/** The border now moves in game time. */
const inTicks = <Border extends { speed: bigint }>(border: Border): Border => ({
  ...border,
  speed: border.speed / MS_PER_TICK,
})

/** Its warning was in seconds. */
const warningInTicks = <Border extends { warningTime: number }>(border: Border): Border => ({
  ...border,
  warningTime: Math.min(Math.max(border.warningTime, 0) * TICKS_PER_SECOND, MAX_INT),
})

export const packets = step(v1_21_9, v1_21_11, {
  clientbound: {
    initialize_world_border: (border) => warningInTicks(inTicks(border)),
    world_border_lerp_size: inTicks,
    world_border_warning_delay: warningInTicks,
  },
  serverbound: {
    // Older servers have no spears, and kick for an action that they do not know.
    block_dig: (packet) => (packet.status === STAB ? null : packet),
  },
  entityData: {
    // An older server counts the anger down itself and says when it reaches 0.
    remaining_anger_time: ({ value }) => [
      { name: 'anger_end_time', type: 'long', value: Number(value) > 0 ? AngerEnd.never : AngerEnd.over },
    ],
    player_main_hand: ({ name, value }) => [{ name, type: 'humanoid_arm', value: value === 0 ? 'left' : 'right' }],
  },
})
