/** What a block of 1.12 is to its neighbours. */
import { blockOf, isAir, propertiesOf, type BlockState } from '@viahost/minecraft'

/** The blocks that take part of their state from their neighbours or their block entity, and those they look for. */
const FAMILIES = {
  banner: /_banner$/,
  bed: /_bed$/,
  chest: /^(trapped_)?chest$/,
  chorus: /^chorus_plant$/,
  door: /_door$/,
  fence: /_fence$/,
  fire: /^fire$/,
  gate: /_fence_gate$/,
  pane: /_pane$|^iron_bars$/,
  pot: /^(flower_pot|potted_)/,
  repeater: /^repeater$/,
  skull: /_skull$|^(?!piston)\w+_head$/,
  soil: /^(grass_block|podzol|mycelium)$/,
  stairs: /_stairs$/,
  stem: /^(melon|pumpkin)_stem$/,
  tallPlant: /^(sunflower|lilac|tall_grass|large_fern|rose_bush|peony)$/,
  tripwire: /^tripwire$/,
  vine: /^vine$/,
  wall: /_wall$/,
  wire: /^redstone_wire$/,
  sought: /^(carved_pumpkin|chorus_flower|comparator|end_stone|melon|observer|snow|snow_block|tripwire_hook)$/,
}

export type Family = keyof typeof FAMILIES

const anyOf = (names: string): RegExp => new RegExp(`(^|_)(${names.trim().split(/\s+/).join('|')})$`)

const PLANTS = `allium azure_bluet blue_orchid dandelion dead_bush fern lilac oxeye_daisy peony poppy rose_bush
  short_grass sunflower tall_grass tulip vine`
const NO_CUBES = anyOf(`${PLANTS} air anvil banner bars bed beetroots brewing_stand button cactus cake carpet carrots
  cauldron chest chorus_flower chorus_plant cobweb cocoa comparator daylight_detector dirt_path door dragon_egg
  enchanting_table end_gateway end_portal_frame end_rod farmland fence fence_gate fire flower_pot head hopper ladder
  lava lever lily_pad melon_stem moving_piston mushroom nether_wart pane portal potatoes potted_\\w+ pressure_plate
  pumpkin_stem rail repeater sapling sign skull slab snow stairs structure_void sugar_cane torch trapdoor tripwire
  tripwire_hook wall water wheat wire`)
const GOURDS = anyOf('jack_o_lantern melon pumpkin')
const GLASS = anyOf('glass')
const LAMPS = anyOf('glowstone sea_lantern')
const OTHER_LOOSE_CUBES = /(leaves|piston|shulker_box)$|^(barrier|beacon|ice)$/
const POWER_SOURCES = anyOf(`button comparator daylight_detector detector_rail lever pressure_plate redstone_block
  redstone_torch redstone_wall_torch trapped_chest tripwire_hook`)
const FLAMMABLE = anyOf(`${PLANTS} bookshelf carpet coal_block hay_block leaves log planks tnt wood wool
  (?<!petrified_)(oak|spruce|birch|jungle|acacia)_(fence|fence_gate|slab|stairs)`)

export interface Traits {
  readonly isAir: boolean
  /** Fences, walls and panes join it, and it cuts redstone wire. */
  readonly isSturdy: boolean
  readonly isGlass: boolean
  /** A gourd or a lamp: panes joined these until 1.12. */
  readonly isSmooth: boolean
  readonly hasSolidTop: boolean
  readonly givesPower: boolean
  readonly burns: boolean
}

export interface Block extends Traits {
  readonly state: BlockState
  readonly name: string
  readonly properties: Readonly<Record<string, string>>
  readonly family: Family | undefined
  /** What the world's memory holds for it. All blocks of no family that have the same traits share one. */
  readonly remembered: Block
}

function traitsOf(name: string, { type, half }: Block['properties']): Traits {
  const isCube = !NO_CUBES.test(name) || type === 'double'
  const [isGlass, isSmooth] = [GLASS.test(name), isCube && (GOURDS.test(name) || LAMPS.test(name))]
  const isSturdy = isCube && !isGlass && !isSmooth && !OTHER_LOOSE_CUBES.test(name)
  const isUpsideDown = type === 'top' || (name.endsWith('_stairs') && half === 'top')
  return {
    isAir: isAir(name),
    isSturdy,
    isGlass,
    isSmooth,
    hasSolidTop: isSturdy || isSmooth || isUpsideDown || name === 'hopper',
    givesPower: POWER_SOURCES.test(name),
    burns: FLAMMABLE.test(name) && !name.startsWith('potted_'),
  }
}

// Both are bounded by the game: the states of 1.12, and the looks that block entities give them.
const blocks = new Map<BlockState, Block>()
const byTraits = new Map<string, Block>()

export function blockIn(state: BlockState): Block {
  const known = blocks.get(state)
  if (known) return known
  const name = blockOf(state)
  const { legacy_id, ...properties } = propertiesOf(state)
  const family = (Object.keys(FAMILIES) as Family[]).find((each) => FAMILIES[each].test(name))
  const traits = traitsOf(name, properties)
  const block = { ...traits, state, name, properties, family, remembered: undefined as unknown as Block }
  const key = family ? state : JSON.stringify(traits)
  if (!byTraits.has(key)) byTraits.set(key, block)
  block.remembered = byTraits.get(key) as Block
  blocks.set(state, block)
  return block
}

export const AIR = blockIn('air')
