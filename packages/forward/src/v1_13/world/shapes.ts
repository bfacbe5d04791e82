/** The parts of a state that clients worked out from the neighbours until 1.13, and that servers have sent since. */
import { ProtocolVersion, stateWith, type BlockState } from '@viahost/minecraft'
import type { Block, Family } from './block'
import type { WorldMemory } from './memory'

/** Clockwise, seen from above. */
const SIDES = ['north', 'east', 'south', 'west']
const EASTWARD = [0, 1, 0, -1]
const SOUTHWARD = [-1, 0, 1, 0]

const clockwise = (side: number): number => (side + 1) & 3
const opposite = (side: number): number => (side + 2) & 3
const counterclockwise = (side: number): number => (side + 3) & 3
const facingOf = ({ properties }: Block): number => SIDES.indexOf(properties.facing)
const crosses = (side: number, other: number): boolean => ((side ^ other) & 1) === 1

/** A block's place. The rules are those of the server's version, since its collisions go by them. */
export class Place {
  constructor(
    private readonly world: WorldMemory,
    readonly server: ProtocolVersion,
    private readonly x: number,
    private readonly y: number,
    private readonly z: number,
  ) {}

  get above(): Block {
    return this.world.at(this.x, this.y + 1, this.z)
  }

  get below(): Block {
    return this.world.at(this.x, this.y - 1, this.z)
  }

  /** 1.12 began to ask which face of a neighbour is solid. */
  get goesByFaces(): boolean {
    return !this.server.olderThan(ProtocolVersion.v1_12)
  }

  beside(side: number, upward = 0): Block {
    return this.world.at(this.x + EASTWARD[side], this.y + upward, this.z + SOUTHWARD[side])
  }

  eachSide<Value>(valueOf: (neighbour: Block, side: number) => Value): Value[] {
    return SIDES.map((_, side) => valueOf(this.beside(side), side))
  }
}

type Changes = Record<string, string | boolean>
type Rule = (block: Block, place: Place) => BlockState

/** Each block's states by what was changed in them. The rules bound them: fire has most, at 32. */
const variants = new Map<Block, Map<string, BlockState>>()

/** For one block, `changes` must always have the same keys. */
function changed(block: Block, changes: Changes): BlockState {
  let known = variants.get(block)
  if (!known) variants.set(block, (known = new Map<string, BlockState>()))
  const key = Object.values(changes).join()
  let state = known.get(key)
  if (!state) known.set(key, (state = stateWith(block.name, { ...block.properties, ...changes })))
  return state
}

const bySide = ([north, east, south, west]: (string | boolean)[]): Changes => ({ north, east, south, west })

function offersFace(neighbour: Block, side: number, place: Place): boolean {
  return (
    neighbour.isSturdy || (neighbour.family === 'stairs' && facingOf(neighbour) === opposite(side) && place.goesByFaces)
  )
}

function holdsPost(neighbour: Block, side: number, place: Place): boolean {
  if (neighbour.family !== 'gate') return offersFace(neighbour, side, place)
  return !place.goesByFaces || crosses(facingOf(neighbour), side)
}

function stairShape(block: Block, place: Place): string {
  const facing = facingOf(block)
  const stairsAt = (side: number): number => {
    const other = place.beside(side)
    return other.family === 'stairs' && other.properties.half === block.properties.half ? facingOf(other) : -1
  }
  const corner = (turn: number, flank: number, kind: string): string | false =>
    turn >= 0 &&
    crosses(turn, facing) &&
    // Stairs that go on in a row stay straight.
    stairsAt(flank) !== facing &&
    `${kind}_${turn === clockwise(facing) ? 'right' : 'left'}`
  const [ahead, behind] = [stairsAt(facing), stairsAt(opposite(facing))]
  return corner(ahead, opposite(ahead), 'outer') || corner(behind, behind, 'inner') || 'straight'
}

function wireToward(neighbour: Block, side: number, place: Place): string {
  const cuts = (block: Block): boolean => block.isSturdy && !block.givesPower
  const joins =
    neighbour.family === 'wire' ||
    neighbour.givesPower ||
    (neighbour.family === 'repeater' && !crosses(facingOf(neighbour), side)) ||
    (neighbour.name === 'observer' && facingOf(neighbour) === side)
  if (joins || (!cuts(neighbour) && place.beside(side, -1).family === 'wire')) return 'side'
  if (!neighbour.hasSolidTop || cuts(place.above) || place.beside(side, 1).family !== 'wire') return 'none'
  return neighbour.isSturdy || neighbour.isSmooth ? 'up' : 'side'
}

export const isSnow = ({ name }: Block): boolean => name === 'snow' || name === 'snow_block'
const isChorus = ({ name }: Block): boolean => name === 'chorus_plant' || name === 'chorus_flower'

const RULES: Partial<Record<Family, Rule>> = {
  chest(block, place) {
    const facing = facingOf(block)
    const pairs = (side: number): boolean => place.beside(side) === block
    return changed(block, {
      type: pairs(clockwise(facing)) ? 'left' : pairs(counterclockwise(facing)) ? 'right' : 'single',
    })
  },
  chorus: (block, place) =>
    changed(block, {
      ...bySide(place.eachSide(isChorus)),
      up: isChorus(place.above),
      down: isChorus(place.below) || place.below.name === 'end_stone',
    }),
  // Each half held half of the door's state.
  door(block, place) {
    const isLower = block.properties.half === 'lower'
    const other = isLower ? place.above : place.below
    if (other.name !== block.name || other.properties.half === block.properties.half) return block.state
    const { hinge, powered, facing, open } = other.properties
    return changed(block, isLower ? { hinge, powered } : { facing, open })
  },
  fence(block, place) {
    const isBrick = ({ name }: Block): boolean => name === 'nether_brick_fence'
    const joins = (other: Block, side: number): boolean =>
      other.family === 'fence' ? isBrick(other) === isBrick(block) : holdsPost(other, side, place)
    return changed(block, bySide(place.eachSide(joins)))
  },
  fire: (block, place) =>
    place.below.hasSolidTop || place.below.burns
      ? block.state
      : changed(block, { ...bySide(place.eachSide(({ burns }) => burns)), up: place.above.burns }),
  gate(block, place) {
    const flanks = [clockwise(facingOf(block)), counterclockwise(facingOf(block))]
    return changed(block, { in_wall: flanks.some((side) => place.beside(side).family === 'wall') })
  },
  pane(block, place) {
    const joined = place.eachSide(
      (other, side) =>
        other.family === 'pane' ||
        other.isGlass ||
        offersFace(other, side, place) ||
        (other.isSmooth && !place.goesByFaces),
    )
    // In 1.8 a pane that stands alone is a cross.
    const isCross = !joined.includes(true) && place.server.olderThan(ProtocolVersion.v1_9)
    return changed(block, bySide(isCross ? joined.fill(true) : joined))
  },
  repeater(block, place) {
    const locks = (other: Block, side: number): boolean =>
      (other.family === 'repeater' || other.name === 'comparator') &&
      other.properties.powered === 'true' &&
      facingOf(other) === side &&
      crosses(side, facingOf(block))
    return changed(block, { locked: place.eachSide(locks).includes(true) })
  },
  soil: (block, place) => (isSnow(place.above) ? changed(block, { snowy: true }) : block.state),
  stairs: (block, place) => changed(block, { shape: stairShape(block, place) }),
  stem({ name, properties, state }, place) {
    const fruit = name === 'melon_stem' ? 'melon' : 'carved_pumpkin'
    const side = properties.age === '7' ? place.eachSide((other) => other.name).indexOf(fruit) : -1
    return side < 0 ? state : `attached_${name}[facing=${SIDES[side]}]`
  },
  tallPlant: ({ properties, state }, { below }) =>
    properties.half === 'upper' && below.family === 'tallPlant' ? `${below.name}[half=upper]` : state,
  tripwire(block, place) {
    const joins = (other: Block, side: number): boolean =>
      other.family === 'tripwire' || (other.name === 'tripwire_hook' && facingOf(other) === opposite(side))
    return changed(block, bySide(place.eachSide(joins)))
  },
  vine: (block, { above }) => (above.isSturdy ? changed(block, { up: true }) : block.state),
  wall(block, place) {
    const joined = place.eachSide((other, side) => other.family === 'wall' || holdsPost(other, side, place))
    const isStraight = joined[0] === joined[2] && joined[1] === joined[3] && joined[0] !== joined[1]
    return changed(block, {
      ...bySide(joined.map((joins) => (joins ? 'low' : 'none'))),
      up: !isStraight || !place.above.isAir,
    })
  },
  wire(block, place) {
    const sides = place.eachSide((other, side) => wireToward(other, side, place))
    const joined = [...sides.keys()].filter((side) => sides[side] !== 'none')
    // Wire with one neighbour runs right across its block.
    if (joined.length === 1) sides[opposite(joined[0])] = 'side'
    return changed(block, bySide(sides))
  },
}

const UPRIGHT: readonly (Family | undefined)[] = ['door', 'soil', 'tallPlant', 'vine']

export function isShaped({ family }: Block): boolean {
  return family !== undefined && family in RULES
}

/** Whether a block in the next chunk can change it. */
export function looksSideways(block: Block): boolean {
  return isShaped(block) && !UPRIGHT.includes(block.family)
}

export function shapeOf(block: Block, place: Place): BlockState {
  return (block.family && RULES[block.family]?.(block, place)) ?? block.state
}
