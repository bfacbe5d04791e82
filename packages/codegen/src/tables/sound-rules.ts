/** minecraft-data has no sounds for many releases, and a neighbour's for some. */
import { inserted, moved, respelled, takenFrom, without, type TableRule } from './rules'

const SOUNDS = 'sound_event'

export const soundRules: readonly TableRule[] = [
  takenFrom(SOUNDS, '1.9..1.9.2', '1.9.3'),
  without(SOUNDS, '1.9', /^item\.elytra\.flying$/),
  takenFrom(SOUNDS, '1.11', '1.11.1'),
  takenFrom(SOUNDS, '1.12..1.12.1', '1.12.2'),
  takenFrom(SOUNDS, '1.13', '1.13.2'),
  takenFrom(SOUNDS, '1.14.1..1.14.3', '1.14'),
  takenFrom(SOUNDS, '1.15.1', '1.15'),
  takenFrom(SOUNDS, '1.16.1..1.16.4', '1.16'),
  inserted(SOUNDS, '1.16.2..1.16.4', 'entity.parrot.imitate.piglin', 'entity.parrot.imitate.piglin_brute'),
  inserted(
    SOUNDS,
    '1.16.2..1.16.4',
    'entity.piglin.converted_to_zombified',
    'ambient angry death hurt step converted_to_zombified'.replace(/\w+/g, 'entity.piglin_brute.$&'),
  ),
  takenFrom(SOUNDS, '1.18', '1.18.2'),

  // 1.19.3 and 1.19.4 held parts of 1.20 as experiments.
  takenFrom(SOUNDS, '1.19.4', '1.20'),
  without(SOUNDS, '1.19.4', /gravel\.complete|brushing\.(sand|gravel)$|suspicious_gravel|sniffer_egg/),
  without(SOUNDS, '1.19.4', /\.(amethyst_block\.resonate|relic|waxed_interact_fail)$/),
  without(SOUNDS, '1.19.4', /^music\.overworld\.(flower_forest|desert|badlands|\w*jungle)$/),
  respelled(SOUNDS, '1.19.4', {
    'item.brush.brushing.generic': 'item.brush.brushing',
    'item.brush.brushing.sand.complete': 'item.brush.brush_sand_completed',
    'music.overworld.forest': 'music.overworld.jungle_and_forest',
  }),
  takenFrom(SOUNDS, '1.19.3', '1.19.4'),
  without(SOUNDS, '1.19.3', /brush|cherry|decorated_pot|suspicious_sand|pink_petals|sniffer|intentionally_empty/),
  moved(SOUNDS, '1.19.3', 'block.wooden_trapdoor.open', /^block\.wood\.break$/),
  moved(SOUNDS, '1.19.3', 'block.wood.place', /^block\.wooden_pressure_plate\./),

  takenFrom(SOUNDS, '1.20.5', '1.21'),
  without(SOUNDS, '1.20.5', /^music_disc\.(creator|precipice)|reject_rewarded_player/),
  respelled(SOUNDS, '1.20.5', {
    'block.trial_spawner.ominous_activate': 'block.trial_spawner.charge_activate',
    'block.trial_spawner.ambient_ominous': 'block.trial_spawner.ambient_charged',
  }),
]
