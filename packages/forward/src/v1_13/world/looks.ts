/** The parts of a state that were a block entity's data until 1.13. */
import { asNumber, asString, shortName, stateWith, type Compound } from '@viahost/minecraft'
import { DYES } from '../../shared/dyes'
import { blockIn, type Block, type Family } from './block'

const SKULLS = 'skeleton_skull wither_skeleton_skull zombie_head player_head creeper_head dragon_head'.split(' ')

/** An item's name, its id (which 1.8 sends), and what it grows in a pot for each of its damage values. */
const POTTED: [item: string, id: number, plants: string][] = [
  ['sapling', 6, 'oak_sapling spruce_sapling birch_sapling jungle_sapling acacia_sapling dark_oak_sapling'],
  ['tallgrass', 31, 'dead_bush fern fern'],
  ['deadbush', 32, 'dead_bush'],
  ['yellow_flower', 37, 'dandelion'],
  ['red_flower', 38, 'poppy blue_orchid allium azure_bluet red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy'],
  ['brown_mushroom', 39, 'brown_mushroom'],
  ['red_mushroom', 40, 'red_mushroom'],
  ['cactus', 81, 'cactus'],
]

const FAMILY_BY_TYPE = new Map<string, Family>([
  ['banner', 'banner'],
  ['bed', 'bed'],
  ['flower_pot', 'pot'],
  ['skull', 'skull'],
])
const FAMILIES = new Set<Family | undefined>(FAMILY_BY_TYPE.values())

export const hasLook = ({ family }: Block): boolean => FAMILIES.has(family)

function potWith({ Item, Data }: Compound): string {
  const item = asNumber(Item) ?? shortName(asString(Item) ?? '')
  const plants = POTTED.find(([name, id]) => item === name || item === id)?.[2].split(' ')
  return plants ? `potted_${plants[asNumber(Data) ?? 0] ?? plants[0]}` : 'flower_pot'
}

/** `standing` is the name of the block where it is not on a wall. */
function renamed({ name, properties }: Block, standing: string, rotation = properties.rotation): Block {
  if (name.includes('_wall_')) return blockIn(stateWith(standing.replace(/_[a-z]+$/, '_wall$&'), properties))
  return blockIn(stateWith(standing, 'rotation' in properties ? { ...properties, rotation } : properties))
}

/** A block as the data of a block entity of `type` makes it look. Data for another block changes nothing. */
export function withLook(block: Block, type: string, data: Compound = {}): Block {
  if (block.family !== FAMILY_BY_TYPE.get(type)) return block
  const number = (key: string): number => (asNumber(data[key]) ?? 0) | 0
  switch (block.family) {
    case 'banner':
      // Banners counted their colours as dyes do, from black.
      return renamed(block, `${DYES[15 - number('Base')] ?? 'black'}_banner`)
    case 'bed':
      return data.color === undefined ? block : renamed(block, `${DYES[number('color')] ?? 'white'}_bed`)
    case 'pot':
      return blockIn(potWith(data))
    case 'skull':
      return renamed(block, SKULLS[number('SkullType')] ?? SKULLS[0], String(number('Rot') & 15))
    default:
      return block
  }
}

/** A block entity outlives a change to another state of its block, and the server need not send it again. */
export function keepingLook(block: Block, earlier: Block): Block {
  if (!hasLook(block) || block.family !== earlier.family) return block
  return renamed(
    block,
    earlier.name.replace('_wall_', '_'),
    block.family === 'skull' ? earlier.properties.rotation : undefined,
  )
}
