/** What items before 1.20.5 got from their type, and components must say outright. */

const DAMAGEABLE =
  /_(sword|shovel|pickaxe|axe|hoe|helmet|chestplate|leggings|boots|on_a_stick)$|^(bow|crossbow|trident|shield|elytra|shears|fishing_rod|flint_and_steel|brush)$/
const SINGLE =
  /(shulker_box|minecart|_boat|_raft|_stew|_soup|_bucket|_bed|potion|_horse_armor|_banner_pattern)$|^music_disc_|^(saddle|bundle|spyglass|cake|(writable|enchanted|knowledge)_book|totem_of_undying|debug_stick|goat_horn)$/
const SIXTEEN = /(_sign|_banner)$|^(bucket|snowball|egg|ender_pearl|written_book|armor_stand|honey_bottle)$/

export interface LegacyType {
  readonly isDamageable: boolean
  readonly stackSize: number
}

const known = new Map<string, LegacyType>()

/** Takes only types that some version has, since it remembers each. */
export function legacyType(type: string): LegacyType {
  let facts = known.get(type)
  if (!facts) {
    const isDamageable = DAMAGEABLE.test(type)
    facts = { isDamageable, stackSize: isDamageable || SINGLE.test(type) ? 1 : SIXTEEN.test(type) ? 16 : 64 }
    known.set(type, facts)
  }
  return facts
}

const BLOCK_ENTITIES: [items: RegExp, type: string][] = [
  [/hanging_sign$/, 'hanging_sign'],
  [/_sign$/, 'sign'],
  [/_banner$|^shield$/, 'banner'],
  [/_(head|skull)$/, 'skull'],
  [/shulker_box$/, 'shulker_box'],
  [/command_block$/, 'command_block'],
  [/campfire$/, 'campfire'],
  [/^suspicious_(sand|gravel)$/, 'brushable_block'],
  [/^spawner$/, 'mob_spawner'],
  [/^bee_nest$/, 'beehive'],
]

/** The block entity that an item places, if it places one. */
export function blockEntityOf(type: string): string {
  return BLOCK_ENTITIES.find(([items]) => items.test(type))?.[1] ?? type
}

/** The entity that an item places, if it places one. */
export function entityOf(type: string): string {
  return type.replace(/_spawn_egg$/, '')
}
