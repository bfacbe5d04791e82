import type { Range } from '../releases'

/** An entry that the game later renamed. A string is a whole name, a pattern a part of one. Oldest rename first. */
export type Rename = [registries: string, versions: Range, old: string | RegExp, now: string]

/** 1.13 named each sound after the id of its block or entity. */
const SOUND_SUBJECTS = `armorstand:armor_stand bobber:fishing_bobber cloth:wool enderchest:ender_chest
  enderdragon:ender_dragon enderdragon_fireball:dragon_fireball endereye:ender_eye endermen:enderman
  enderpearl:ender_pearl evocation_fangs:evoker_fangs evocation_illager:evoker firework:firework_rocket
  illusion_illager:illusioner irongolem:iron_golem itemframe:item_frame leashknot:leash_knot lightning:lightning_bolt
  lingeringpotion:lingering_potion magmacube:magma_cube note:note_block record:music_disc snowman:snow_golem
  vindication_illager:vindicator waterlily:lily_pad zombie_pig:zombie_pigman`

const soundsOf1_12: [old: string | RegExp, now: string][] = [
  [/small_(slime|magmacube)\.(\w+)/, '$1.$2_small'],
  ...SOUND_SUBJECTS.split(/\s+/).map((pair): [RegExp, string] => {
    const [old, now] = pair.split(':')
    return [new RegExp(`\\b${old}\\b`), now]
  }),
  [/^block\.slime\./, 'block.slime_block.'],
  [/pressureplate/, 'pressure_plate'],
  [/\.wood_/, '.wooden_'],
  [/door_wood$/, 'wooden_door'],
  [/baby_ambient$/, 'ambient_baby'],
  ['entity.villager.trading', 'entity.villager.trade'],
]

export const renames: readonly Rename[] = [
  ...soundsOf1_12.map(([old, now]): Rename => ['sound_event', '..1.12.2', old, now]),
  ['block item', '..1.13.2', /^(wall_)?sign$/, 'oak_$&'],
  ['block item', '..1.13.2', 'stone_slab', 'smooth_stone_slab'],
  ['item', '..1.13.2', /^(?:rose|cactus|dandelion)_(red|green|yellow)$/, '$1_dye'],
  ['entity_type item sound_event', '..1.15.2', /zombie_pigman/, 'zombified_piglin'],
  ['sound_event', '..1.15.2', 'music.nether', 'music.nether.nether_wastes'],
  ['block item', '..1.16.4', 'grass_path', 'dirt_path'],
  ['custom_stat', '..1.16.4', 'play_one_minute', 'play_time'],
  ['sound_event', '..1.16.4', 'item.sweet_berries.pick_from_bush', 'block.sweet_berry_bush.pick_berries'],
  ['item', '1.19.4', /^pottery_shard_(\w+)/, '$1_pottery_sherd'],
  ['block_entity_type', '1.19.4', 'suspicious_sand', 'brushable_block'],
  ['sound_event', '1.19.4', 'item.brush.brushing', 'item.brush.brushing.generic'],
  ['sound_event', '1.19.4', 'item.brush.brush_sand_completed', 'item.brush.brushing.sand.complete'],
  ['sound_event', '..1.19.4', 'music.overworld.jungle_and_forest', 'music.overworld.forest'],
  ['block item', '1.13..1.20.2', 'grass', 'short_grass'],
  ['item', '..1.20.3', 'scute', 'turtle_scute'],
  ['enchantment', '..1.20.3', 'sweeping', 'sweeping_edge'],
  ['particle_type', '1.20.3', 'gust_emitter', 'gust_emitter_large'],
  ['sound_event', '1.20.3', 'entity.generic.wind_burst', 'entity.wind_charge.wind_burst'],
  ['sound_event', '1.20.5', 'block.trial_spawner.charge_activate', 'block.trial_spawner.ominous_activate'],
  ['sound_event', '1.20.5', 'block.trial_spawner.ambient_charged', 'block.trial_spawner.ambient_ominous'],
  ['attribute', '..1.21', /^(generic|player|zombie|horse)\./, ''],
  ['entity_type', '..1.21.4', 'potion', 'splash_potion'],
  ['sound_event', '..1.21.5', 'entity.leash_knot.place', 'item.lead.tied'],
  ['sound_event', '..1.21.5', 'entity.leash_knot.break', 'item.lead.untied'],
  ['sound_event', '1.21.5', 'block.sand.wind', 'block.dry_grass.ambient'],
  ['block item', '..1.21.7', 'chain', 'iron_chain'],
]

type PropertyRename = [versions: Range, blocks: RegExp, old: string, now: string[]]

/** Block properties that were renamed, as the newer property with its values in the older one's order. */
export const propertyRenames: readonly PropertyRename[] = [
  ...['north', 'east', 'south', 'west'].map((side): PropertyRename => [
    '..1.15.2',
    /_wall$/,
    side,
    [side, 'low', 'none'],
  ]),
  [
    '..1.15.2',
    /^jigsaw$/,
    'facing',
    ['orientation', 'north_up', 'east_up', 'south_up', 'west_up', 'up_north', 'down_south'],
  ],
  ['1.21.2', /^creaking_heart$/, 'creaking', ['creaking_heart_state', 'uprooted', 'dormant', 'awake']],
  ['1.21.4', /^creaking_heart$/, 'active', ['creaking_heart_state', 'awake', 'dormant']],
]

/** Entity data fields that were renamed. */
export const fieldRenames: readonly [versions: Range, old: string, now: string][] = [
  ['..1.20', 'interpolation_start_delta_ticks', 'transformation_interpolation_start_delta_ticks'],
  ['..1.20', 'interpolation_duration', 'transformation_interpolation_duration'],
]
