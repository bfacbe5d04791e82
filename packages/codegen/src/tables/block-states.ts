/** Each version's block states, as the runtime's `BlockRow`s. */
import { within, type Release } from '../releases'
import { propertyRenames } from './renames'
import { filesOf } from './sources'

export type BlockRow = [name: string, defaultOffset: number, ...properties: string[][]]
export type Properties = Record<string, string>
type Namer = (name: string) => string

/** A block as its own version spells it. */
export interface OwnBlock {
  name: string
  defaultOffset: number
  properties: string[][]
}

export function blocksOf(release: Release): OwnBlock[] {
  return filesOf(release)
    .blocks.toSorted((a, b) => a.id - b.id)
    .map(({ name, states = [], defaultState, minStateId }) => ({
      name,
      defaultOffset: defaultState - minStateId,
      properties: states.map(({ name: property, type, num_values: length, values }) => {
        // Some releases list no values for a number that starts at 0.
        const all = values ?? (type === 'bool' ? [true, false] : [...new Array(length).keys()])
        return [property, ...all.map(String)]
      }),
    }))
}

/** In the order of their ids. */
export function statesOf({ properties }: OwnBlock): Properties[] {
  return properties.reduce<Properties[]>(
    (states, [name, ...values]) => states.flatMap((state) => values.map((value) => ({ ...state, [name]: value }))),
    [{}],
  )
}

function renamed(release: Release, block: string, property: string[]): string[] {
  const rename = propertyRenames.find(
    ([versions, blocks, old]) => blocks.test(block) && old === property[0] && within(release, versions),
  )
  return rename?.[3] ?? property
}

export function spellState(name: string, properties: Properties): string {
  const pairs = Object.entries(properties).map((pair) => pair.join('='))
  return pairs.length === 0 ? name : `${name}[${pairs.sort().join(',')}]`
}

const OPPOSITES: Properties = { north: 'south', south: 'north', east: 'west', west: 'east' }

type Rewrite = [versions: string, rewrite: (properties: Properties) => [name: string, properties: Properties]]

/** Changes that no renaming of a property expresses. */
const REWRITES: Record<string, Rewrite | undefined> = {
  cauldron: ['..1.16.4', ({ level }) => (level === '0' ? ['cauldron', {}] : ['water_cauldron', { level }])],
  // The last stage became the flower itself.
  torchflower_crop: ['1.19.4', ({ age }) => (age === '2' ? ['torchflower', {}] : ['torchflower_crop', { age }])],
  // Wire with one neighbour was drawn right across its block, which has taken two sides since 1.16.
  redstone_wire: [
    '..1.15.2',
    (properties) => {
      const joined = Object.keys(OPPOSITES).filter((side) => properties[side] !== 'none')
      return ['redstone_wire', joined.length === 1 ? { ...properties, [OPPOSITES[joined[0]]]: 'side' } : properties]
    },
  ],
}

function rewriteOf(release: Release, block: string): Rewrite[1] | undefined {
  const [versions, rewrite] = REWRITES[block] ?? []
  return versions && within(release, versions) ? rewrite : undefined
}

export function canonicalState(
  release: Release,
  canonical: Namer,
  block: OwnBlock,
  own: Properties,
): [string, Properties] {
  const pairs = block.properties.map((property) => {
    const now = renamed(release, block.name, property)
    return [now[0], now[property.lastIndexOf(own[property[0]])]]
  })
  const properties = Object.fromEntries(pairs) as Properties
  return rewriteOf(release, block.name)?.(properties) ?? [canonical(block.name), properties]
}

export function blockRows(release: Release, canonical: Namer): BlockRow[] {
  return blocksOf(release).flatMap((block): BlockRow[] => {
    const { name, defaultOffset, properties } = block
    if (!rewriteOf(release, name))
      return [[canonical(name), defaultOffset, ...properties.map((property) => renamed(release, name, property))]]
    const own = statesOf(block)
    const ids = new Map(own.map((state, id) => [spellState(name, state), id]))
    return own.map((each, id) => {
      const state = spellState(...canonicalState(release, canonical, block, each))
      return [state, (ids.get(state) ?? id) - id]
    })
  })
}
