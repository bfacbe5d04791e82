/** How each canonical component is saved. That also gives its hash, and what of it a receiver can take. */
import type { Compound, Tag } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import { parseSnbt, printSnbt } from '../text/snbt'
import { plainText, type Text } from '../text/text'
import { writeJsonText } from '../text/write'
import { behaviourForms } from './behaviour-forms'
import { before, NEWEST, recognize, type End } from './end'
import { all, at, bool, changedIn, checked, compound, defaulted, dictionary, entry, float, form, holder } from './form'
import { holderSet, identifier, int, list, only, optional, ordinal, orShort, real, record, savedAs } from './form'
import { since, string, unit, unsaved, until, unsignedByte, uuid, type Form, type Member } from './form'
import { MAX_STACK_SIZE, type Patch } from './item'
import { asIdentifier, asMembers, asTags, once } from './lenient'
import { bannerLayers, dye, effect, lockName, MAX_LIST_LENGTH, modifierId, modifierUuid, position } from './parts'
import { profile, savedText, sherds, slots, sound, stack, stewEffects, text } from './parts'
import { variantForms } from './variant-forms'

/** Vanilla's bounds on books. */
export const MAX_WRITABLE_PAGES = 100
export const MAX_WRITABLE_PAGE_LENGTH = 1024
export const MAX_WRITTEN_PAGE_LENGTH = 32_767
export const MAX_TITLE_LENGTH = 32

/** NBT with the type of what it describes, which is saved as its `id`. */
export function typedData(registry: string): Form<Patch> {
  const type = entry(registry)
  return form<Patch>(
    (tag, sender) => {
      const { id, ...data } = asMembers(tag) ?? {}
      const name = type.read(id, sender)
      return name === undefined ? undefined : { type: name, data }
    },
    (value, receiver) => ({ ...asMembers(value.data), id: type.write(value.type as string, receiver) }),
    (value, receiver) => (asMembers(value.data) ? record({ type, data: compound }).fit(value, receiver) : undefined),
  )
}

function modifiers(): Form {
  const slot = ordinal('any mainhand offhand hand feet legs chest head armor body saddle')
  const SADDLE = 10
  const members = {
    type: entry('attribute'),
    id: identifier,
    amount: real,
    operation: ordinal('add_value add_multiplied_base add_multiplied_total'),
    slot: optional(slot, 0),
    display: since(
      '1.21.6',
      optional(record({ type: ordinal('default hidden override'), value: optional(text) }), { type: 0 }),
    ),
  }
  const modifier = only(record(members), ({ slot }, end) => slot !== SADDLE || !before(end, '1.21.5'))
  const byUuid = savedAs<Patch, Patch>(
    record({ ...members, id: at('name', string()), uuid }),
    ({ uuid, ...rest }) => ({ ...rest, id: modifierId(uuid as string) }),
    (value, receiver) => ({ ...value, uuid: modifierUuid(value.id as string, receiver) }),
  )
  return list(changedIn('1.21', { ...byUuid, fit: modifier.fit }, modifier))
}

function blockPredicates(): Form {
  const range = record({ min: optional(string()), max: optional(string()) })
  const values = dictionary(
    string(),
    form((tag, end) => string().read(tag, end) ?? range.read(tag, end)),
  )
  const state = savedAs<Patch[], Patch[]>(
    values,
    (pairs) => pairs.map((pair) => ({ ...pair, exact: typeof pair.value === 'string' })),
    (pairs) => pairs,
  )
  const nbt = form<Tag>(
    (tag) => asMembers(typeof tag === 'string' ? parseSnbt(tag) : tag),
    (tag) => string(21_845).read(printSnbt(tag), NEWEST),
  )
  // Only servers test a block's components.
  const none: Member = { ...unsaved([]), fit: () => [] }
  const blocks = holderSet('block')
  const predicate = record({
    // With no blocks at all it would match every block.
    blocks: optional({ ...blocks, fit: (set, receiver) => blocks.fit(set, receiver) ?? [] }),
    state: optional(state),
    nbt: optional(nbt),
    components: none,
    predicates: none,
  })
  const predicates = only(
    orShort(list(predicate), (tag) => asTags(tag) ?? (tag && [tag])),
    ({ length }) => length > 0,
  )
  return {
    ...predicates,
    write: (all: Patch[], end) => (all.length === 1 ? predicate.write(all[0], end) : predicates.write(all, end)),
  }
}

function books(): Record<string, Form> {
  const filterable = (of: Form): Form<Patch> =>
    orShort(record({ raw: of, filtered: optional(of) }), (tag) =>
      asMembers(tag)?.raw === undefined ? { raw: tag } : tag,
    )
  const page: Form<Text> = {
    ...savedText,
    fit: (value, receiver) =>
      writeJsonText(value, receiver, Infinity).length <= MAX_WRITTEN_PAGE_LENGTH
        ? savedText.fit(value, receiver)
        : plainText(value).slice(0, MAX_WRITABLE_PAGE_LENGTH),
  }
  return {
    writable_book_content: record({
      pages: optional(list(filterable(string(MAX_WRITABLE_PAGE_LENGTH)), MAX_WRITABLE_PAGES), []),
    }),
    written_book_content: record({
      title: filterable(string(MAX_TITLE_LENGTH)),
      author: string(),
      generation: optional(int(0, 3), 0),
      pages: optional(list(filterable(page)), []),
      resolved: optional(bool, false),
    }),
  }
}

function trims(): Record<string, Form> {
  const anyItem = until('1.21.5', { ...unsaved('stone'), fit: entry('item').fit })
  const overrides = dictionary(identifier, string())
  const material = holder(
    'trim_material',
    record({
      assetName: string(),
      ingredient: anyItem,
      itemModelIndex: until('1.21.4', unsaved(0)),
      overrideArmorAssets: since('1.21.2', optional(overrides, [])),
      description: text,
    }),
  )
  const pattern = holder(
    'trim_pattern',
    record({ assetId: identifier, templateItem: anyItem, description: text, decal: defaulted(bool, false) }),
  )
  const trim = record({ material, pattern })
  // Saved definitions had members that are gone now.
  const isNamed = (value: Patch): boolean => typeof value.material === 'string' && typeof value.pattern === 'string'
  return {
    trim: {
      ...trim,
      write: (value: Patch, end) => (isNamed(value) || !before(end, '1.21.5') ? trim.write(value, end) : undefined),
    },
    provides_trim_material: material,
  }
}

/** Block names and the property chosen for each. A client rejects a property that the block lacks. */
function debugStickState(tag: Tag | undefined, end: End): Compound | undefined {
  const states = end.version.data.blockStates
  const chosen = Object.entries(asMembers(tag) ?? {}).flatMap(([id, property]) => {
    const block = recognize(end, 'block', id) ?? ''
    const properties = states?.stateOf(states.idOf(block) ?? -1)?.match(/\w+(?==)/g)
    return properties?.includes(property as string) ? [[fullName(block), property]] : []
  })
  return asMembers(tag) && (Object.fromEntries(chosen) as Compound)
}

export const componentForms = once((): ReadonlyMap<string, Form> => {
  const colors = optional(list(int()), [])
  const explosion = record({
    shape: ordinal('small_ball large_ball star creeper burst'),
    colors,
    fadeColors: colors,
    hasTrail: optional(bool, false),
    hasTwinkle: optional(bool, false),
  })
  const modelData = record({
    floats: optional(list(float), []),
    flags: optional(list(bool), []),
    strings: optional(list(string()), []),
    colors,
  })
  const modelNumber = savedAs<Patch, number>(
    int(),
    (number) => ({ floats: [number], flags: [], strings: [], colors: [] }),
    ({ floats }) => (floats as number[]).at(0),
  )
  const componentName = form<string>((tag) => asIdentifier(tag) && shortName(tag as string), fullName)
  const potion = record({
    potion: optional(entry('potion')),
    customColor: optional(int()),
    customEffects: optional(list(effect), []),
    customName: since('1.21.2', optional(string())),
  })
  const instrument = record({
    soundEvent: sound,
    useDuration: float,
    range: float,
    description: since('1.21.2', defaulted(text, '')),
  })
  const song = record({ soundEvent: sound, description: text, lengthInSeconds: float, comparatorOutput: int(0, 15) })
  const named = (of: Form<string | Patch>): Form<string | Patch> => ({
    ...of,
    write: (value, end) => (typeof value === 'string' || !before(end, '1.21.5') ? of.write(value, end) : undefined),
  })
  const count = int(0)

  const forms: Record<string, Form> = {
    ...all('map_decorations bucket_entity_data container_loot intangible_projectile', compound),
    ...all('unbreakable glider', unit),
    ...all('damage repair_cost', count),
    ...all('map_id map_color dyed_color', int()),
    ...all('custom_name item_name', savedText),
    ...all('item_model tooltip_style note_block_sound', identifier),
    ...all('dye base_color', dye),
    ...all('enchantments stored_enchantments', dictionary(entry('enchantment'), only(int(0, 255), Boolean))),
    ...all('can_place_on can_break', blockPredicates()),
    ...all('charged_projectiles bundle_contents', list(stack)),
    ...books(),
    ...trims(),
    ...variantForms(),
    ...behaviourForms(),
    custom_data: orShort(compound, (tag) => (typeof tag === 'string' ? parseSnbt(tag) : tag)),
    max_stack_size: int(1, MAX_STACK_SIZE),
    max_damage: int(1),
    lore: list(savedText, MAX_LIST_LENGTH),
    rarity: ordinal('common uncommon rare epic'),
    attribute_modifiers: modifiers(),
    custom_model_data: changedIn('1.21.4', modelNumber, modelData),
    tooltip_display: record({
      hideTooltip: optional(bool, false),
      hiddenComponents: optional(list(componentName), []),
    }),
    enchantment_glint_override: bool,
    potion_contents: orShort(potion, (tag) => (typeof tag === 'string' ? { potion: tag } : tag)),
    potion_duration_scale: float,
    suspicious_stew_effects: stewEffects,
    debug_stick_state: checked(debugStickState),
    entity_data: typedData('entity_type'),
    block_entity_data: typedData('block_entity_type'),
    bees: list(record({ entityData: typedData('entity_type'), ticksInHive: int(), minTicksInHive: int() })),
    instrument: named(holder('instrument', instrument)),
    jukebox_playable: named(holder('jukebox_song', song)),
    ominous_bottle_amplifier: int(0, 4),
    provides_banner_patterns: holderSet('banner_pattern'),
    recipes: list(identifier),
    lodestone_tracker: record({
      target: optional(record({ dimension: identifier, pos: position })),
      tracked: optional(bool, true),
    }),
    firework_explosion: explosion,
    fireworks: record({
      flightDuration: optional(unsignedByte, 0),
      explosions: optional(list(explosion, MAX_LIST_LENGTH), []),
    }),
    profile,
    banner_patterns: bannerLayers,
    pot_decorations: sherds,
    container: slots(record({ slot: int(0, MAX_LIST_LENGTH - 1), item: stack })),
    block_state: dictionary(string(), string()),
    lock: {
      ...savedAs<Tag, string>(
        lockName,
        (name) => lockName.write(name, NEWEST),
        (lock) => lockName.read(lock, NEWEST),
      ),
      fit: (lock: Tag) => {
        const name = lockName.read(lock, NEWEST)
        return name === undefined ? undefined : lockName.write(name, NEWEST)
      },
    },
    break_sound: sound,
  }
  return new Map(Object.entries(forms))
})
