/** Registries that minecraft-data lacks or has wrong. */
import { soundRules } from './sound-rules'
import { inserted, moved, listed, respelled, rule, takenFrom, without, type TableRule } from './rules'

const each = (prefix: string, names: string, suffix = ''): string =>
  names
    .split(' ')
    .map((name) => prefix + name + suffix)
    .join(' ')

const blockEntities: TableRule[] = [
  listed(
    'block_entity_type',
    '1.18..',
    `furnace chest trapped_chest ender_chest jukebox dispenser dropper sign hanging_sign mob_spawner piston
    brewing_stand enchanting_table end_portal beacon skull daylight_detector hopper comparator banner structure_block
    end_gateway command_block shulker_box bed conduit barrel smoker blast_furnace lectern bell jigsaw campfire beehive
    sculk_sensor calibrated_sculk_sensor sculk_catalyst sculk_shrieker chiseled_bookshelf brushable_block decorated_pot`,
  ),
  without('block_entity_type', '1.18..1.18.2', /^sculk_(catalyst|shrieker)$/),
  without('block_entity_type', '1.18..1.19.1', /^(hanging_sign|chiseled_bookshelf)$/),
  without('block_entity_type', '1.18..1.19.3', /^(brushable_block|decorated_pot)$/),
  without('block_entity_type', '1.18..1.19.4', /^calibrated_/),
  respelled('block_entity_type', '1.19.4', { brushable_block: 'suspicious_sand' }),
  inserted('block_entity_type', '1.20.3..', null, 'crafter trial_spawner'),
  inserted('block_entity_type', '1.20.5..', null, 'vault'),
  inserted('block_entity_type', '1.21.2..', 'mob_spawner', 'creaking_heart'),
  inserted('block_entity_type', '1.21.5..', null, 'test_block test_instance_block'),
  inserted('block_entity_type', '1.21.9..', 'chiseled_bookshelf', 'shelf'),
  inserted('block_entity_type', '1.21.9..', null, 'copper_golem_statue'),
]

const menus: TableRule[] = [
  listed(
    'menu',
    '1.19.4..',
    `${each('generic_', '9x1 9x2 9x3 9x4 9x5 9x6 3x3')} anvil beacon blast_furnace brewing_stand crafting enchantment
    furnace grindstone hopper lectern loom merchant shulker_box smithing smoker cartography_table stonecutter`,
  ),
  inserted('menu', '1.19.4', 'shulker_box', 'legacy_smithing'),
  inserted('menu', '1.20.3..', 'generic_3x3', 'crafter_3x3'),
]

const statistics: TableRule[] = [
  listed(
    'custom_stat',
    '1.13..',
    `leave_game play_time total_world_time time_since_death time_since_rest sneak_time
    ${each('', 'walk crouch sprint walk_on_water fall climb fly walk_under_water minecart boat pig horse aviate swim strider', '_one_cm')}
    jump drop ${each('damage_', 'dealt dealt_absorbed dealt_resisted taken blocked_by_shield absorbed resisted')}
    deaths mob_kills animals_bred player_kills fish_caught talked_to_villager traded_with_villager eat_cake_slice
    fill_cauldron use_cauldron ${each('clean_', 'armor banner shulker_box')} ${each('interact_with_', 'brewingstand beacon')}
    ${each('inspect_', 'dropper hopper dispenser')} play_noteblock tune_noteblock pot_flower trigger_trapped_chest
    open_enderchest enchant_item play_record ${each('interact_with_', 'furnace crafting_table')} open_chest sleep_in_bed
    open_shulker_box open_barrel ${each('interact_with_', 'blast_furnace smoker lectern campfire cartography_table loom stonecutter')}
    bell_ring raid_trigger raid_win ${each('interact_with_', 'anvil grindstone')} target_hit interact_with_smithing_table`,
  ),
  without('custom_stat', '1.13', /_(absorbed|resisted|by_shield)$|^clean_shulker_box$/),
  without('custom_stat', '1.13..1.13.2', /barrel|blast_furnace|smoker|lectern|campfire|cartography|loom|stonecutter/),
  without('custom_stat', '1.13..1.13.2', /^(bell|raid)_/),
  without('custom_stat', '1.13..1.14.4', /anvil|grindstone/),
  without('custom_stat', '1.13..1.15.2', /strider|target_hit|smithing/),
  without('custom_stat', '1.13..1.16.4', /total_world_time/),
  respelled('custom_stat', '1.13..1.16.4', { play_time: 'play_one_minute' }),
  inserted('custom_stat', '1.21.6..', 'pig_one_cm', 'happy_ghast_one_cm'),
  inserted('custom_stat', '1.21.11..', 'strider_one_cm', 'nautilus_one_cm'),
]

/** These were built in until servers began to send them. */
const variants: TableRule[] = [
  listed(
    'cat_variant',
    '1.20..1.21.4',
    'tabby black red siamese british_shorthair calico persian ragdoll white jellie all_black',
  ),
  listed('frog_variant', '1.20..1.21.4', 'temperate warm cold'),
  listed(
    'painting_variant',
    '1.13..1.20.5',
    `kebab aztec alban aztec2 bomb plant wasteland pool courbet sea sunset creebet wanderer graham match bust stage
    void skull_and_roses wither fighters pointer pigscene burning_skull skeleton earth wind water fire donkey_kong`,
  ),
  without('painting_variant', '1.13..1.18.2', /^(earth|wind|water|fire)$/),
]

/** For 1.13, minecraft-data mixes the entity types with the numbers that `spawn_entity` gives objects. */
const entities: TableRule[] = [
  takenFrom('entity_type', '1.13..1.13.2', '1.14'),
  without('entity_type', '1.13..1.13.2', /^(cat|fox|panda|pillager|ravager|trader_llama|wandering_trader)$/),
  moved('entity_type', '1.13..1.13.2', null, /^trident$/),
]

/** minecraft-data keeps the enchantments of 1.13 until 1.16.4. */
const enchantments: TableRule[] = [
  takenFrom('enchantment', '1.14..1.16.3', '1.16.4'),
  without('enchantment', '1.14..1.15.2', /^soul_speed$/),
]

/** minecraft-data has the attributes of 1.17 up to 1.20.6. */
const attributes: TableRule[] = [
  takenFrom('attribute', '1.20.5', '1.21'),
  without(
    'attribute',
    '1.20.5',
    /burning_time|explosion_|_efficiency|oxygen_bonus|sneaking_speed|submerged_|sweeping_/,
  ),
  takenFrom('attribute', '1.20..1.20.3', '1.20.5'),
  without('attribute', '1.20..1.20.3', /^player\.|fall_|gravity|scale|step_height/),
  respelled('attribute', '1.20..1.20.3', { 'generic.jump_strength': 'horse.jump_strength' }),
  without('attribute', '1.20', /max_absorption/),
]

export const registryRules: readonly TableRule[] = [
  ...blockEntities,
  ...menus,
  ...statistics,
  ...variants,
  ...soundRules,
  ...entities,
  ...enchantments,
  ...attributes,
  listed('fluid', '1.13..', 'empty flowing_water water flowing_lava lava'),
  listed('position_source_type', '1.20.3..', 'block entity'),
  // Effects were numbered from 1.
  rule('mob_effect', '1.20', (names) => ['', ...names]),
  // Some of minecraft-data's lists name this one as players see it.
  rule('mob_effect', '1.20..', (names) => names.map((name) => (name === 'bad_luck' ? 'unluck' : name))),
  // minecraft-data leaves it out.
  rule('item', '1.13..1.18.2', (names) => ['air', ...names]),
]
