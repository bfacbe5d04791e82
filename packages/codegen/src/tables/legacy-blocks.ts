/** The flattening: the canonical state of each `id << 4 | meta` before 1.13, from minecraft-data's list. */
import minecraftData from 'minecraft-data'
import { releaseNamed } from '../releases'
import { blocksOf, canonicalState, spellState, statesOf, type BlockRow, type Properties } from './block-states'

const IDS = 256 << 4
/** The bits that an unknown meta loses first: all for giant mushrooms, and for tripwire the one that only 1.8 sets. */
const IGNORED_BITS: Record<number, number | undefined> = { 99: 15, 100: 15, 132: 2 }

type Mend = (meta: number) => Properties | string | undefined

/** Where the list is wrong, by block id: the right properties, or another block. */
const MENDS: [ids: number[], mend: Mend][] = [
  [[53], () => ({ shape: 'straight' })],
  // A lever on the floor or the ceiling has an axis, and a button there has no direction.
  [
    [69],
    (meta) =>
      ({ 0: { facing: 'west' }, 5: { facing: 'north' }, 6: { facing: 'west' }, 7: { facing: 'north' } })[meta & 7],
  ],
  [[77, 143], (meta) => ([0, 5].includes(meta & 7) ? { facing: 'north' } : undefined)],
  [[96], () => ({ powered: 'false' })],
  [[139], () => ({ up: 'true' })],
  // Clients go by the block entity for what is in a pot and where a skull looks.
  [[140], () => 'flower_pot'],
  [[144], () => ({ rotation: '0' })],
  [[149, 150], (meta) => ({ powered: String(meta >= 8) })],
  // The upper half of a plant does not say which plant it is.
  [[175], (meta) => (meta >= 8 ? 'peony' : undefined)],
]

/** Of the blocks that came to mean the same states, the usual ones: still fluids, the dead bush, the comparator. */
const USUAL = [9, 11, 32, 149]

function listedStates(canonical: (name: string) => string): Map<number, [string, Properties]> {
  const release = releaseNamed('1.13.2')
  const blocks = new Map(blocksOf(release).map((block) => [block.name, block]))
  const states = new Map<number, [string, Properties]>()
  for (const [key, text] of Object.entries(minecraftData.legacy.pc.blocks)) {
    const [id, meta] = key.split(':').map(Number)
    const [name, ...pairs] = text.replace('minecraft:', '').split(/[[,\]]/)
    const mend = MENDS.find(([ids]) => ids.includes(id))?.[1](meta)
    const block = blocks.get(typeof mend === 'string' ? mend : name)
    if (!block) throw new Error(`Block ${key} is said to become ${name}, which 1.13 lacks`)
    const own = {
      ...statesOf(block)[block.defaultOffset],
      ...(Object.fromEntries(pairs.map((pair) => pair.split('='))) as Properties),
      ...(typeof mend === 'object' && mend),
    }
    states.set((id << 4) | meta, canonicalState(release, canonical, block, own))
  }
  return states
}

/** `canonical` takes the names of 1.13. */
export function legacyBlockRows(canonical: (name: string) => string): BlockRow[] {
  const listed = listedStates(canonical)
  const isUsual = (id: number): number => Number(USUAL.includes(id >> 4))
  const states = new Map<number, string>()
  const taken = new Set<string>()
  for (const [id, [name, properties]] of [...listed].sort(([a], [b]) => isUsual(b) - isUsual(a) || a - b)) {
    // The twin of an earlier id keeps its number, so that it reaches a client before 1.13 as it was sent.
    const isTwin = taken.has(spellState(name, properties))
    taken.add(spellState(name, properties))
    states.set(id, spellState(name, isTwin ? { ...properties, legacy_id: String(id) } : properties))
  }
  return Array.from({ length: IDS }, (_, id): BlockRow => {
    // An unknown meta loses its high bits until it is known. An unknown block is air, as it is to an old client.
    const masks = [0, IGNORED_BITS[id >> 4] ?? 8, 12]
    const tries = [...masks.map((mask) => id & ~mask), ...Array.from({ length: 16 }, (_, meta) => (id & ~15) | meta)]
    const known = tries.find((each) => states.has(each)) ?? 0
    return [states.get(known) as string, known - id]
  })
}
