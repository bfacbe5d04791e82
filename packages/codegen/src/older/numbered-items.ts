/** The items of 1.8 to 1.12.2, which were a number and a damage value, from minecraft-data's flattening. */
import minecraftData from 'minecraft-data'
import { releaseNamed, within, type Range, type Release } from '../releases'
import type { RegistryTable } from '../tables/tables'

/** The runtime's row. `oldName` is what NBT and statistics call every item of that id. */
export type NumberedItem = [id: number, damage: number, name: string, oldName: string]

const SPAWN_EGG = 383

/** The flattening gives the names of 1.13. */
const RENAMED: Record<string, string | undefined> = {
  grass: 'short_grass',
  grass_path: 'dirt_path',
  stone_slab: 'smooth_stone_slab',
  sign: 'oak_sign',
  rose_red: 'red_dye',
  cactus_green: 'green_dye',
  dandelion_yellow: 'yellow_dye',
}

/** Only commands give these, and the flattening leaves them out. */
const UNLISTED = { '44:2': 'petrified_oak_slab', '31:0': 'dead_bush', '62:0': 'furnace' }

/** A mob's number is its egg's damage value. Each run counts up from its first number, and `-` has no egg. */
const EGGS: Record<number, string> = {
  4: 'elder_guardian wither_skeleton stray',
  23: 'husk - - - zombie_villager skeleton_horse zombie_horse - donkey mule - evoker vex vindicator',
  50: `creeper skeleton spider - zombie slime ghast zombified_piglin enderman cave_spider silverfish blaze magma_cube
    - - bat witch endermite guardian shulker`,
  90: 'pig sheep cow chicken squid wolf mooshroom - ocelot - horse rabbit polar_bear llama - parrot',
  120: 'villager',
}

/** Variants that came later than their id, and the versions that lack them. */
const LATER: [lacking: Range, isLater: (item: NumberedItem) => boolean][] = [
  ['..1.8', ([, , name]) => name === 'dragon_head' || name === 'shulker_spawn_egg'],
  ['..1.9.3', ([, , name]) => name === 'polar_bear_spawn_egg'],
  ['..1.10', ([id, damage, name]) => id === SPAWN_EGG && (damage < 50 || name === 'llama_spawn_egg')],
  ['..1.11', ([, , name]) => name === 'iron_nugget'],
  ['..1.11.1', ([, , name]) => name === 'parrot_spawn_egg' || (name.endsWith('_bed') && name !== 'red_bed')],
]

/** The first of an id stands for its unknown damage values, and the first of a name is the one to write. */
export function numberedItems(): NumberedItem[] {
  const oldNames = new Map(releaseNamed('1.12.2').files.items.map(({ id, name }) => [id, name]))
  const { items } = (minecraftData as unknown as { legacy: { pc: { items: Record<string, string> } } }).legacy.pc
  const eggs = Object.entries(EGGS).flatMap(([first, mobs]) =>
    mobs
      .split(/\s+/)
      .flatMap((mob, index) => (mob === '-' ? [] : [[`${SPAWN_EGG}:${Number(first) + index}`, `${mob}_spawn_egg`]])),
  )
  const listed = Object.entries(items).filter(([key]) => key !== `${SPAWN_EGG}:0`)
  return [...listed, ...Object.entries(UNLISTED), ...eggs].map(([key, identifier]) => {
    const [id, damage] = key.split(':').map(Number)
    const name = identifier.replace('minecraft:', '')
    return [id, damage, RENAMED[name] ?? name, oldNames.get(id) ?? name]
  })
}

/** Each id names its first variant. The other variants follow behind the last id. */
export function numberedItemRegistry(release: Release): RegistryTable {
  const ids = new Set([0, ...release.files.items.map(({ id }) => id)])
  const isPresent = (item: NumberedItem): boolean =>
    ids.has(item[0]) && !LATER.some(([lacking, isLater]) => isLater(item) && within(release, lacking))
  const present = numberedItems().filter(isPresent)
  const byId: (string | undefined)[] = []
  for (const [id, , name] of present) byId[id] ??= name
  // A potion's damage value said whether it could be thrown.
  const all = [...present.map(([, , name]) => name), 'splash_potion']
  const variants = new Set(all.filter((name) => !byId.includes(name)))
  return { names: [...Array.from(byId, (name) => name ?? ''), ...variants], spellings: {} }
}
