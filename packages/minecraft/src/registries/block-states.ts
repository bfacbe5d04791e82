/** A block and its properties, as commands spell it: `stone`, `oak_slab[type=top,waterlogged=false]`. */
export type BlockState = string

/**
 * A block's name, the offset of its default state, and each property's name followed by its values. Where ids follow
 * no such scheme, as before 1.13, each has a row: a whole state, and the offset of the id that it is written as.
 */
export type BlockRow = [name: string, defaultOffset: number, ...properties: string[][]]

interface Block {
  readonly name: string
  readonly firstId: number
  readonly defaultOffset: number
  readonly properties: readonly string[][]
}

/** Names that callers made up are resolved each time once this many are remembered. */
const MAX_REMEMBERED = 100_000

export function blockOf(state: BlockState): string {
  const bracket = state.indexOf('[')
  return bracket < 0 ? state : state.slice(0, bracket)
}

export function propertiesOf(state: BlockState): Record<string, string> {
  const pairs = state.split(/[[,\]]/).slice(1, -1)
  return Object.fromEntries(pairs.map((pair) => pair.split('='))) as Record<string, string>
}

export function stateWith(block: string, properties: Readonly<Record<string, string | number | boolean>>): BlockState {
  const pairs = Object.entries(properties).map(([name, value]) => `${name}=${String(value)}`)
  return pairs.length === 0 ? block : `${block}[${pairs.sort().join(',')}]`
}

/** One version's block states. Of some 30,000, a world uses few, so each is worked out when first met. */
export class BlockStates {
  readonly count: number = 0
  private readonly blocks: Block[] = []
  private readonly blocksByName = new Map<string, Block[]>()
  private readonly states: (BlockState | undefined)[]
  private readonly ids = new Map<BlockState, number>()

  constructor(rows: readonly BlockRow[]) {
    for (const [name, defaultOffset, ...properties] of rows) {
      const block = { name, firstId: this.count, defaultOffset, properties }
      this.blocks.push(block)
      const namesakes = this.blocksByName.get(blockOf(name))
      if (namesakes) namesakes.push(block)
      else this.blocksByName.set(blockOf(name), [block])
      this.count += properties.reduce((product, property) => product * (property.length - 1), 1)
    }
    this.states = new Array<BlockState | undefined>(this.count)
  }

  stateOf(id: number): BlockState | undefined {
    return id >= 0 && id < this.count ? (this.states[id] ??= this.describe(id)) : undefined
  }

  /** Properties that this version lacks are ignored, and those that the state lacks keep their defaults. */
  idOf(state: BlockState): number | undefined {
    const known = this.ids.get(state)
    if (known !== undefined) return known
    const id = this.resolve(state)
    if (id !== undefined && this.ids.size < MAX_REMEMBERED) this.ids.set(state, id)
    return id
  }

  private describe(id: number): BlockState {
    const { name, firstId, properties } = this.blockAt(id)
    if (properties.length === 0) return name
    const values = valueIndexes(properties, id - firstId)
    const pairs = properties.map((property, index) => `${property[0]}=${property[values[index] + 1]}`)
    // A renamed property keeps its old place in the numbering, but a state must read the same in all versions.
    return `${name}[${pairs.sort().join(',')}]`
  }

  private blockAt(id: number): Block {
    let low = 0
    let high = this.blocks.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.blocks[middle].firstId <= id) low = middle
      else high = middle - 1
    }
    return this.blocks[low]
  }

  private resolve(state: BlockState): number | undefined {
    const [name, ...pairs] = state.split(/[[,\]]/)
    const namesakes = this.blocksByName.get(name)
    if (!namesakes) return undefined
    const block = namesakes.length === 1 ? namesakes[0] : nearest(namesakes, pairs)
    if (block.properties.length === 0) return block.firstId + block.defaultOffset
    const defaults = valueIndexes(block.properties, block.defaultOffset)
    const offset = block.properties.reduce((sum, [property, ...values], index) => {
      const given = values.findIndex((value) => pairs.includes(`${property}=${value}`))
      return sum * values.length + (given < 0 ? defaults[index] : given)
    }, 0)
    return block.firstId + offset
  }
}

/** The first of the whole states that share most properties with `pairs` and have fewest others. */
function nearest(states: readonly Block[], pairs: readonly string[]): Block {
  const scores = states.map(({ name, defaultOffset }) => {
    const own = name.split(/[[,\]]/).slice(1, -1)
    // A row that is written as another id yields to that id's own row.
    return defaultOffset === 0 ? own.reduce((score, pair) => score + (pairs.includes(pair) ? 2 : -1), 0) : -Infinity
  })
  return states[scores.indexOf(Math.max(...scores))]
}

/** A state's offset is a mixed-radix number whose last digit is the last property. */
function valueIndexes(properties: readonly string[][], offset: number): number[] {
  const indexes: number[] = []
  for (const property of properties.toReversed()) {
    indexes.unshift(offset % (property.length - 1))
    offset = Math.floor(offset / (property.length - 1))
  }
  return indexes
}
