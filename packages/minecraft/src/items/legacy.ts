/** Between an item's NBT and the components of 1.20.5. Whatever has no component, or makes no sense, is custom data. */
import { asNumber, type Compound, type Tag } from '../nbt/tag'
import { fullName } from '../registries/registry'
import type { VersionName } from '../step'
import { before, recognize, type End } from './end'
import { at, bool, compound, defaulted, entry, form, identifier, int, list, only, optional, record } from './form'
import { string, unsignedByte, type Form, type RecordForm } from './form'
import { MAX_STACK_SIZE, type Item, type Patch } from './item'
import { oldBannerLayers, oldBees, oldBlockPredicates, oldBlockState, oldEnchantments } from './legacy-parts'
import { oldExplosion, oldMapMarkers, oldModifiers, oldPages, oldProfile } from './legacy-parts'
import { blockEntityOf, entityOf, legacyType } from './legacy-types'
import { asBoolean, asMembers, asTags, isEmpty, once } from './lenient'
import { blockItems, effect, lockName, position, savedText, sherds, stack, stewEffects } from './parts'
import { SELF_HIDING, type Shown } from './tooltips'

type Members = Pick<RecordForm, 'keys' | 'read' | 'write'>

/** A component that stood under some keys of the item's NBT, or of a compound in it. */
interface Place extends Pick<Form, 'read' | 'write'> {
  component: string
  parent: string | undefined
  keys: string[]
  /** The items that read it. */
  types?: RegExp
  since?: VersionName
  until?: VersionName
}

function place(component: string, path: string, of: Form, types?: RegExp): Place {
  const [key, parent] = path.split('.').reverse()
  return {
    component,
    parent,
    keys: [key],
    types,
    read: (tag, sender) => of.read((tag as Compound)[key], sender),
    write: (value, receiver) => ({ [key]: of.write(value, receiver) }),
  }
}

function spread(component: string, types: RegExp | undefined, members: Members, parent?: string): Place {
  return { ...members, component, parent, types }
}

/** Gives the members of `flat` the nesting that the component has. */
function regrouped(flat: Members[], nest: (members: Patch) => Patch, flatten: (value: Patch) => Patch): Members {
  return {
    keys: flat.flatMap(({ keys }) => keys),
    read: (tag, sender) => nest(Object.assign({}, ...flat.map((part) => part.read(tag, sender))) as Patch),
    write: (value, receiver) =>
      Object.assign({}, ...flat.map((part) => part.write(flatten(value), receiver))) as Compound,
  }
}

const kept = (keys: string): Members => {
  const members = record(Object.fromEntries(keys.split(' ').map((key) => [key, at(key, optional(form((tag) => tag)))])))
  return { ...members, write: (value) => value as Compound }
}

const places = once((): Place[] => {
  const potion = (effects: string): Members =>
    record({
      potion: at('Potion', optional(only(entry('potion'), (name) => name !== 'empty'))),
      customColor: at('CustomPotionColor', optional(int())),
      customEffects: at(effects, optional(list(effect), [])),
    })
  const POTIONS = /potion$|^tipped_arrow$/
  const writtenBook = regrouped(
    [
      oldPages(savedText),
      record({
        title: defaulted(string(), ''),
        filteredTitle: optional(string()),
        author: defaulted(string(), ''),
        generation: optional(int(0, 3), 0),
        resolved: optional(bool, false),
      }),
    ],
    ({ title, filteredTitle, ...book }) => ({ ...book, title: { raw: title, filtered: filteredTitle } }),
    (book) => ({ ...book, title: (book.title as Patch).raw, filteredTitle: (book.title as Patch).filtered }),
  )
  const lodestone = regrouped(
    [
      record({
        pos: at('LodestonePos', optional(position)),
        dimension: at('LodestoneDimension', optional(identifier)),
        tracked: at('LodestoneTracked', defaulted(bool, true)),
      }),
    ],
    ({ pos, dimension, tracked }) => ({ target: pos && dimension ? { dimension, pos } : undefined, tracked }),
    // The dimension alone marked a compass whose lodestone was gone.
    ({ target, tracked }) => ({ dimension: 'minecraft:overworld', ...(target as Patch), tracked }),
  )
  const fireworks = record({
    flightDuration: at('Flight', defaulted(unsignedByte, 0)),
    explosions: at('Explosions', optional(list(oldExplosion()), [])),
  })
  const loot = record({
    loot_table: at('LootTable', identifier),
    seed: at('LootTableSeed', optional(form((tag) => (typeof tag === 'bigint' ? tag : undefined)))),
  })
  const potItem = form<Item[]>(
    (tag, end) => list(stack).read(tag && [tag], end),
    ([item], end) => item && stack.write(item, end),
  )
  const trim = record({ material: entry('trim_material'), pattern: entry('trim_pattern') })
  const named = <Value>(of: Form<Value>, isNamed: (value: Value) => boolean): Form<Value> => ({
    ...of,
    write: (value, receiver) => (isNamed(value) ? of.write(value, receiver) : undefined),
  })
  const CONTAINERS =
    /(shulker_box|chest|furnace|campfire)$|^(barrel|dispenser|dropper|hopper|smoker|brewing_stand|chiseled_bookshelf|crafter)$/

  return [
    place('damage', 'Damage', int(0)),
    place('repair_cost', 'RepairCost', int(0)),
    place('custom_model_data', 'CustomModelData', int()),
    place(
      'unbreakable',
      'Unbreakable',
      form((tag) => (typeof tag !== 'string' && asBoolean(tag)) || undefined),
    ),
    place('custom_name', 'display.Name', savedText),
    place('lore', 'display.Lore', list(savedText)),
    place('dyed_color', 'display.color', int()),
    place('map_color', 'display.MapColor', int(), /^filled_map$/),
    place('enchantments', 'Enchantments', oldEnchantments()),
    place('stored_enchantments', 'StoredEnchantments', oldEnchantments(), /^enchanted_book$/),
    place('attribute_modifiers', 'AttributeModifiers', oldModifiers()),
    place('can_break', 'CanDestroy', oldBlockPredicates()),
    place('can_place_on', 'CanPlaceOn', oldBlockPredicates()),
    place(
      'trim',
      'Trim',
      named(trim, ({ material, pattern }) => typeof material === 'string' && typeof pattern === 'string'),
    ),
    place('block_state', 'BlockStateTag', oldBlockState()),
    place('charged_projectiles', 'ChargedProjectiles', list(stack), /^crossbow$/),
    place('bundle_contents', 'Items', list(stack), /^bundle$/),
    place('map_id', 'map', int(), /^filled_map$/),
    place('map_decorations', 'Decorations', oldMapMarkers(), /^filled_map$/),
    place('debug_stick_state', 'DebugProperty', compound, /^debug_stick$/),
    place(
      'instrument',
      'instrument',
      named(entry('instrument'), (value) => typeof value === 'string'),
      /^goat_horn$/,
    ),
    place('recipes', 'Recipes', list(identifier), /^knowledge_book$/),
    place('firework_explosion', 'Explosion', oldExplosion(), /^firework_star$/),
    place('fireworks', 'Fireworks', fireworks, /^firework_rocket$/),
    place('profile', 'SkullOwner', oldProfile(), /^player_head$/),
    { ...place('suspicious_stew_effects', 'Effects', stewEffects, /^suspicious_stew$/), until: '1.20.2' },
    { ...place('suspicious_stew_effects', 'effects', stewEffects, /^suspicious_stew$/), since: '1.20.2' },
    { ...spread('potion_contents', POTIONS, potion('CustomPotionEffects')), until: '1.20.2' },
    { ...spread('potion_contents', POTIONS, potion('custom_potion_effects')), since: '1.20.2' },
    spread('writable_book_content', /^writable_book$/, oldPages(string())),
    spread('written_book_content', /^written_book$/, writtenBook),
    spread('lodestone_tracker', /^compass$/, lodestone),
    spread(
      'bucket_entity_data',
      /(fish|salmon|cod|axolotl|tadpole)_bucket$/,
      kept('NoAI Silent NoGravity Glowing Invulnerable Health Age Variant HuntingCooldown BucketVariantTag'),
    ),
    place('lock', 'BlockEntityTag.Lock', lockName),
    place('note_block_sound', 'BlockEntityTag.note_block_sound', identifier, /_(head|skull)$/),
    place('banner_patterns', 'BlockEntityTag.Patterns', oldBannerLayers(), /_banner$|^shield$/),
    place('base_color', 'BlockEntityTag.Base', int(0, 15), /^shield$/),
    place('pot_decorations', 'BlockEntityTag.sherds', sherds, /^decorated_pot$/),
    place('container', 'BlockEntityTag.item', potItem, /^decorated_pot$/),
    place('container', 'BlockEntityTag.Items', blockItems, CONTAINERS),
    place('bees', 'BlockEntityTag.Bees', oldBees(), /^bee(hive|_nest)$/),
    spread('container_loot', undefined, loot, 'BlockEntityTag'),
  ]
})

/** What each bit of `HideFlags` hides, from the lowest up. */
const HIDE_FLAGS =
  'enchantments attribute_modifiers unbreakable can_break can_place_on stored_enchantments dyed_color trim'.split(' ')
const HIDE_ADDITIONAL = 1 << HIDE_FLAGS.indexOf('stored_enchantments')

/** The NBT of a placed entity or block entity: the component, the key, the registry, and the type where it has no id. */
const PLACED = [
  ['entity_data', 'EntityTag', 'entity_type', entityOf],
  ['block_entity_data', 'BlockEntityTag', 'block_entity_type', blockEntityOf],
] as const

const isFor = ({ types, since, until }: Place, type: string, end: End): boolean =>
  (types?.test(type) ?? true) && !(since && before(end, since)) && (!until || before(end, until))

/** Takes the components out of `rest`, which is then the custom data. */
function takeComponents(rest: Compound, type: string, sender: End): Patch {
  const patch: Patch = {}
  for (const each of places()) {
    const { component, parent, keys } = each
    const holder = parent ? asMembers(rest[parent]) : rest
    if (!holder || !keys.some((key) => holder[key] !== undefined) || !isFor(each, type, sender)) continue
    const value = each.read(holder, sender)
    if (value === undefined) continue
    patch[component] = value
    const left = parent ? { ...holder } : rest
    for (const key of keys) left[key] = undefined
    if (parent) rest[parent] = isEmpty(left) ? undefined : left
  }
  for (const [component, key, registry, usualType] of PLACED) {
    const { id, ...data } = asMembers(rest[key]) ?? {}
    const names = [recognize(sender, registry, id), usualType(type)]
    const known = rest[key] && names.find((name) => name && sender.findRegistry(registry)?.has(name))
    if (!known || !asMembers(rest[key])) continue
    if (!isEmpty(data) || (component === 'entity_data' && id)) patch[component] = { ...data, id: fullName(known) }
    rest[key] = undefined
  }
  return patch
}

export function fromLegacy(type: string, count: number, tag: Compound, sender: End): Patch {
  const rest = { ...tag }
  const patch = takeComponents(rest, type, sender)
  const hidden = asNumber(rest.HideFlags) ?? 0
  if (hidden) rest.HideFlags = undefined

  if (asTags(tag.Enchantments)?.length && (patch.enchantments as unknown[]).length === 0)
    patch.enchantment_glint_override = true
  if (type === 'crossbow') {
    if (asBoolean(rest.Charged) !== true) delete patch.charged_projectiles
    rest.Charged = undefined
  }
  if (type === 'firework_rocket') {
    const { flightDuration, explosions } = (patch.fireworks ??= { flightDuration: 0, explosions: [] }) as Patch
    if (flightDuration === 1 && (explosions as unknown[]).length === 0) delete patch.fireworks
  }
  for (const [name, value] of Object.entries(patch)) {
    const isDefault =
      name === 'damage' || name === 'repair_cost' ? value === 0 : Array.isArray(value) && value.length === 0
    if (isDefault && name !== 'attribute_modifiers') delete patch[name]
  }
  HIDE_FLAGS.forEach((name, bit) => {
    const showInTooltip = !(hidden & (1 << bit))
    const value = patch[name] ?? (!showInTooltip && name === 'attribute_modifiers' ? [] : undefined)
    if (value !== undefined) patch[name] = { value, showInTooltip }
  })
  if (hidden & HIDE_ADDITIONAL) patch.hide_additional_tooltip = true
  // Newer clients cut a stack down to its maximum.
  if (count > legacyType(type).stackSize) patch.max_stack_size = Math.min(count, MAX_STACK_SIZE)
  if (!isEmpty(rest))
    patch.custom_data = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined))
  return patch
}

/** Changes `patch`. */
export function toLegacy(type: string, patch: Patch, receiver: End): Compound {
  const tag: Compound = { ...asMembers(patch.custom_data) }
  let hidden = patch.hide_tooltip ? 255 : patch.hide_additional_tooltip ? HIDE_ADDITIONAL : 0
  for (const name of SELF_HIDING.keys()) {
    if (!patch[name]) continue
    const { value, showInTooltip } = patch[name] as Shown
    if (!showInTooltip && HIDE_FLAGS.includes(name)) hidden |= 1 << HIDE_FLAGS.indexOf(name)
    patch[name] = !showInTooltip && asTags(value)?.length === 0 ? undefined : value
  }
  if (hidden) tag.HideFlags = hidden
  if (legacyType(type).isDamageable) patch.damage ??= 0
  if (type === 'firework_rocket' && patch.fireworks === undefined)
    patch.fireworks = { flightDuration: 1, explosions: [] }
  if (patch.item_name) patch.custom_name ??= { text: '', italic: false, extra: [patch.item_name as Tag] }
  if (type === 'crossbow' && asTags(patch.charged_projectiles)?.length) tag.Charged = true

  for (const [component, key] of PLACED) if (patch[component]) tag[key] = patch[component] as Compound
  for (const each of places()) {
    const { component, parent } = each
    if (patch[component] == null || !isFor(each, type, receiver)) continue
    const members = each.write(patch[component], receiver) as Compound
    if (parent) tag[parent] = { ...asMembers(tag[parent]), ...members }
    else for (const key of Object.keys(members)) if (key !== '__proto__') tag[key] = members[key]
  }
  if (patch.enchantment_glint_override && !asTags(tag.Enchantments)?.length) tag.Enchantments = [{}]
  return tag
}
