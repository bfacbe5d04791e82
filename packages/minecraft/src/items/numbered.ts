/** Items before 1.13: an id and a damage value, which told the variant, the wear, the potion or the map. */
import { generated } from '../generated-files'
import { asNumber, asString, type Compound } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import { before, type End } from './end'
import { legacyType } from './legacy-types'
import { asMembers, isEmpty, once } from './lenient'
import { potionDamage, potionOf, SPLASH } from './numbered-potions'

/** What such a version has in place of an item's NBT. */
export type NumberedData = { id: number; damage: number; tag?: Compound }

type Row = [id: number, damage: number, name: string, oldName: string]

const [POTION, BED, SPAWN_EGG, BANNER] = [373, 355, 383, 425]
const MAX_DAMAGE = 0x7fff

const table = once(() => {
  const byId = new Map<number, Map<number, string>>()
  const byName = new Map<string, Row>()
  const idsByOldName = new Map<string, number>()
  for (const row of generated<Row[]>('numbered-items.json')) {
    const [id, damage, name, oldName] = row
    byId.set(id, (byId.get(id) ?? new Map<number, string>()).set(damage, name))
    if (!byName.has(name)) byName.set(name, row)
    if (!idsByOldName.has(oldName)) idsByOldName.set(oldName, id)
  }
  return { byId, byName, idsByOldName }
})

/** Mobs whose id until 1.11 was not their name in camel case, and those whose id until 1.13 was another. */
const CAMEL_CASE_MOBS = new Map([
  ['zombified_piglin', 'PigZombie'],
  ['magma_cube', 'LavaSlime'],
  ['mooshroom', 'MushroomCow'],
  ['ocelot', 'Ozelot'],
  ['horse', 'EntityHorse'],
])
const RENAMED_MOBS = new Map([
  ['zombified_piglin', 'zombie_pigman'],
  ['evoker', 'evocation_illager'],
  ['vindicator', 'vindication_illager'],
])

export const snakeCase = (name: string): string => name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase()
export const camelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())

/** The canonical name of a mob that has a spawn egg, from any of its ids before 1.13. */
export function mobNamed(oldId: string): string {
  const own = snakeCase(shortName(oldId))
  return [...CAMEL_CASE_MOBS, ...RENAMED_MOBS].find(([, old]) => old === oldId || old === own)?.[0] ?? own
}

function mobId(mob: string, end: End): string {
  if (before(end, '1.11')) return CAMEL_CASE_MOBS.get(mob) ?? camelCase(`_${mob}`)
  return fullName(RENAMED_MOBS.get(mob) ?? mob)
}

/** For the name that commands, NBT and statistics give an id. */
export function idOfOldName(identifier: string): number | undefined {
  return table().idsByOldName.get(shortName(identifier).replace(/^totem$/, 'totem_of_undying'))
}

export function oldNameOf(type: string, end: End): string | undefined {
  if (type === 'splash_potion' && before(end, '1.9')) return 'potion'
  return type === 'totem_of_undying' && before(end, '1.11.1') ? 'totem' : table().byName.get(type)?.[3]
}

export function variantsOf(id: number): string[] {
  return [...(table().byId.get(id)?.values() ?? [])]
}

/** Undefined for an id that the sender's own clients would not have shown. */
export function numberedType({ id, damage, tag }: NumberedData, sender: End): string | undefined {
  const registry = sender.findRegistry('item')
  const known = (name: string | undefined): string | undefined => (name && registry?.has(name) ? name : undefined)
  if (id === POTION && damage & SPLASH && before(sender, '1.9')) return 'splash_potion'
  const mob = id === SPAWN_EGG && !before(sender, '1.9') && asString(asMembers(tag?.EntityTag)?.id)
  const base = id === BANNER && before(sender, '1.11') ? asNumber(asMembers(tag?.BlockEntityTag)?.Base) : undefined
  const variants = table().byId.get(id)
  const variant = mob ? `${mobNamed(mob)}_spawn_egg` : variants?.get(base ?? damage)
  return variants && (known(variant) ?? known(registry?.names[id]))
}

/** Moves what the damage value said into the NBT, as 1.13 has it. */
export function foldDamage(type: string, { id, damage, tag }: NumberedData, sender: End): Compound {
  const folded = { ...tag }
  if (legacyType(type).isDamageable) folded.Damage = Math.max(damage, 0)
  else if (type === 'filled_map') folded.map = damage
  else if (id === POTION && before(sender, '1.9')) folded.Potion = fullName(potionOf(damage))
  else if (id === SPAWN_EGG) folded.EntityTag = without(folded.EntityTag, 'id')
  else if (id === BANNER) folded.BlockEntityTag = without(folded.BlockEntityTag, 'Base')
  return folded
}

function without(compound: unknown, key: string): Compound | undefined {
  const rest = { ...asMembers(compound), [key]: undefined }
  return isEmpty(rest) ? undefined : rest
}

/** The type must be one that the receiver has. */
export function unfoldDamage(type: string, folded: Compound, receiver: End): NumberedData {
  const tag = { ...folded }
  let [id, damage] = table().byName.get(type) as Row
  const take = (key: string): number => {
    const value = asNumber(tag[key]) ?? 0
    tag[key] = undefined
    return Math.min(value, MAX_DAMAGE)
  }
  if (legacyType(type).isDamageable) damage = take('Damage')
  else if (type === 'filled_map') damage = take('map')
  else if (id === BED && before(receiver, '1.12')) damage = 0
  else if (type.endsWith('potion') && before(receiver, '1.9')) {
    id = POTION
    damage = potionDamage(shortName(asString(tag.Potion) ?? ''), type === 'splash_potion')
    tag.Potion = undefined
  } else if (id === SPAWN_EGG && !before(receiver, '1.9')) {
    damage = 0
    tag.EntityTag = { ...asMembers(tag.EntityTag), id: mobId(type.replace('_spawn_egg', ''), receiver) }
  }
  return { id, damage, tag: isEmpty(tag) ? undefined : tag }
}
