import type { TagChanges } from '../registries/tag-rules'

const WOODS = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'dark_oak']

/** A pattern for each kind of wood that servers without tags have. */
const wooden = (thing: string): string => WOODS.map((wood) => `${wood}_${thing}`).join(' ')

const logsOf = (wood: string): string => `${wood}_log ${wood}_wood stripped_${wood}_log stripped_${wood}_wood`

const blocksAndItems = {
  ...Object.fromEntries(WOODS.map((wood) => [`${wood}_logs`, logsOf(wood)])),
  logs: '*_log *_wood *crimson_stem *warped_stem *_hyphae',
  planks: '*_planks',
  leaves: '*_leaves',
  saplings: wooden('sapling'),
  wool: '*_wool',
  carpets: '*_carpet -*moss_carpet',
  banners: '*_banner',
  anvil: '*anvil',
  rails: 'rail *_rail',
  sand: 'sand red_sand suspicious_sand',
  stone_bricks: 'stone_bricks *_stone_bricks -end_stone_bricks -infested_*',
  buttons: '*_button',
  doors: '*_door',
  trapdoors: '*_trapdoor',
  slabs: '*_slab',
  stairs: '*_stairs',
  wooden_buttons: wooden('button'),
  wooden_doors: wooden('door'),
  wooden_trapdoors: wooden('trapdoor'),
  wooden_slabs: wooden('slab'),
  wooden_stairs: wooden('stairs'),
  wooden_pressure_plates: wooden('pressure_plate'),
}

export const tags: TagChanges = {
  added: {
    // Swimming, drowning and the fog under water go by these.
    fluid: { water: 'water flowing_water', lava: 'lava flowing_lava' },
    block: {
      ...blocksAndItems,
      coral_blocks: '*_coral_block -dead_*',
      coral_plants: '*_coral -dead_*',
      corals: '#coral_plants *_coral_fan -dead_*',
      wall_corals: '*_coral_wall_fan -dead_*',
      underwater_bonemeals: 'seagrass #corals #wall_corals',
      flower_pots: 'flower_pot potted_*',
      ice: 'ice *_ice',
      impermeable: 'glass *_glass',
      valid_spawn: 'grass_block podzol',
      enderman_holdable: '',
    },
    item: {
      ...blocksAndItems,
      boats: '*_boat',
      fishes: 'cod salmon cooked_cod cooked_salmon pufferfish tropical_fish',
    },
  },
}
