/**
 * The wire form of every item component, which minecraft-data has wrong in many places. Members are named after the
 * keys that the game saves them under. Small enums stay numbers, since the game reads any number as one of theirs.
 */
import { choice, constant, enumOf, holder, holderSet, id, list, option, struct, value } from '../schema/build'
import type { TypeLike } from '../schema/build'
import { define, type Correction, type InRange } from '../schema/correct'
import { within } from '../releases'
import type { Type } from '../schema/model'
import { itemText as text } from './text'

const sound = 'ItemSoundHolder'
const stack = 'ItemStackTemplate'
const unit = constant(true, 'bool')

/** Several members, or several components, of one layout. */
const all = (names: string, type: TypeLike): Record<string, TypeLike> =>
  Object.fromEntries(names.split(' ').map((name) => [name, type]))

/** For members that only some versions send: the others read them as `otherwise`. */
const sentIn =
  (is: InRange) =>
  (versions: string, type: TypeLike, otherwise: unknown): TypeLike =>
    is(versions) ? type : constant(otherwise, type)

const filterable = (of: TypeLike): Type => struct({ raw: of, filtered: option(of) })
const effectDetails = {
  ...all('amplifier duration', 'varint'),
  ...all('ambient showParticles showIcon', 'bool'),
  hiddenEffect: option('HiddenEffect'),
}
const effect = struct({ id: id('mob_effect'), ...effectDetails })
const consumeEffects = list(
  struct({
    type: enumOf('varint', 'apply_effects remove_effects clear_all_effects teleport_randomly play_sound'),
    data: choice('type', {
      apply_effects: struct({ effects: list(effect), probability: 'f32' }),
      remove_effects: struct({ effects: holderSet('mob_effect') }),
      clear_all_effects: struct({}),
      teleport_randomly: struct({ diameter: 'f32' }),
      play_sound: struct({ sound }),
    }),
  }),
)
const explosion = struct({
  shape: 'varint',
  ...all('colors fadeColors', list('i32')),
  ...all('hasTrail hasTwinkle', 'bool'),
})

function blockPredicate(is: InRange): Type {
  const sent = sentIn(is)
  const range = struct(all('min max', option('string')))
  const partial = struct({ isPredicate: sent('1.21.11..', 'bool', true), type: 'varint', predicate: 'nbt' })
  return struct({
    blocks: option(holderSet('block')),
    state: option(list(struct({ name: 'string', exact: 'bool', value: choice('exact', { true: 'string' }, range) }))),
    nbt: option('nbt'),
    components: sent('1.21.5..', list('SlotComponent'), []),
    predicates: sent('1.21.5..', list(partial), []),
  })
}

function modifier(is: InRange): Type {
  const display = struct({ type: 'varint', value: choice('type', { 2: text }) })
  return struct({
    type: id('attribute'),
    uuid: is('1.20.5') && 'uuid',
    id: 'string',
    amount: 'f64',
    ...all('operation slot', 'varint'),
    display: sentIn(is)('1.21.6..', display, { type: 0 }),
  })
}

function profile(is: InRange): Type {
  const sent = sentIn(is)
  const properties = list(struct({ name: 'string', value: 'string', signature: option('string') }))
  const partial = struct({ name: option('string'), id: option('uuid'), properties })
  return struct({
    complete: sent('1.21.9..', 'bool', false),
    '...who': is('1.21.9..')
      ? choice('complete', { true: struct({ id: 'uuid', name: 'string', properties }) }, partial)
      : partial,
    ...all('texture cape elytra', sent('1.21.9..', option('string'), undefined)),
    slim: sent('1.21.9..', option('bool'), undefined),
  })
}

function trimMaterial(is: InRange): Type {
  const sent = sentIn(is)
  const armor = enumOf('varint', 'leather chainmail iron gold diamond turtle_scute netherite armadillo_scute')
  return holder(
    'trim_material',
    struct({
      assetName: 'string',
      ingredient: sent('..1.21.4', id('item'), 'stone'),
      itemModelIndex: sent('..1.21.2', 'f32', 0),
      overrideArmorAssets: list(struct({ name: is('1.21.2..') ? 'string' : armor, value: 'string' })),
      description: text,
    }),
  )
}

function food(is: InRange): Type {
  const meal = { nutrition: 'varint', saturation: 'f32', canAlwaysEat: 'bool' }
  if (is('1.21.2..')) return struct(meal)
  return struct({
    ...meal,
    eatSeconds: 'f32',
    usingConvertsTo: sentIn(is)('1.21..', option(stack), undefined),
    effects: list(struct({ effect, probability: 'f32' })),
  })
}

function combat(is: InRange): Record<string, TypeLike> {
  const sounds = all('sound hitSound', option(sound))
  const condition = option(struct({ maxDurationTicks: 'varint', ...all('minSpeed minRelativeSpeed', 'f32') }))
  const damageTypes = holderSet('damage_type')
  const tagOrSet = is('26.1..') ? damageTypes : 'string'
  return {
    damage_resistant: tagOrSet,
    weapon: struct({ itemDamagePerAttack: 'varint', disableBlockingForSeconds: 'f32' }),
    blocks_attacks: struct({
      ...all('blockDelaySeconds disableCooldownScale', 'f32'),
      damageReductions: list(
        struct({ horizontalBlockingAngle: 'f32', type: option(damageTypes), ...all('base factor', 'f32') }),
      ),
      itemDamage: struct(all('threshold base factor', 'f32')),
      bypassedBy: option(tagOrSet),
      ...all('blockSound disabledSound', option(sound)),
    }),
    attack_range: struct(all('minReach maxReach minCreativeReach maxCreativeReach hitboxMargin mobFactor', 'f32')),
    piercing_weapon: struct({ ...all('dealsKnockback dismounts', 'bool'), ...sounds }),
    kinetic_weapon: struct({
      ...all('contactCooldownTicks delayTicks', 'varint'),
      ...all('dismountConditions knockbackConditions damageConditions', condition),
      ...all('forwardMovement damageMultiplier', 'f32'),
      ...sounds,
    }),
    swing_animation: struct(all('type duration', 'varint')),
  }
}

/** Layouts by component name. Which of them a version has, and under which ids, is `SlotComponentType`. */
function components(is: InRange): Record<string, TypeLike> {
  const sent = sentIn(is)
  const shown = (of: TypeLike): TypeLike => (is('1.21.5..') ? of : struct({ value: of, showInTooltip: 'bool' }))
  /** Until 26.1 some entries could be sent by name. */
  const either = (entry: Type, versions = '1.21.5..1.21.11'): Type =>
    is(versions)
      ? struct({ byId: 'bool', entry: choice('byId', { true: entry }, value('identifier', 'string', 'string')) })
      : entry
  const typed = (registry: string): TypeLike => (is('1.21.9..') ? struct({ type: id(registry), data: 'nbt' }) : 'nbt')
  const templateItem = sent('..1.21.4', id('item'), 'stone')
  const pattern = struct({ assetId: 'string', templateItem, description: text, decal: 'bool' })
  const useDuration = is('1.21.2..') ? 'f32' : 'varint'
  const instrument = struct({ soundEvent: sound, useDuration, range: 'f32', description: sent('1.21.2..', text, '') })
  const song = struct({ soundEvent: sound, description: text, lengthInSeconds: 'f32', comparatorOutput: 'varint' })
  const variants = 'wolf pig cow frog cat'.split(' ').map((mob) => [`${mob}/variant`, id(`${mob}_variant`)] as const)
  const voices = 'wolf pig cow chicken cat'
    .split(' ')
    .map((mob) => [`${mob}/sound_variant`, id(`${mob}_sound_variant`)] as const)

  return {
    ...all('max_stack_size max_damage damage rarity repair_cost enchantable additional_trade_cost', 'varint'),
    ...all('map_id map_post_processing ominous_bottle_amplifier dye base_color sheep/color shulker/color', 'varint'),
    ...all('villager/variant fox/variant parrot/variant mooshroom/variant rabbit/variant horse/variant', 'varint'),
    ...all('llama/variant axolotl/variant salmon/size wolf/collar cat/collar tropical_fish/pattern', 'varint'),
    ...all('tropical_fish/base_color tropical_fish/pattern_color', 'varint'),
    ...all('custom_data intangible_projectile map_decorations debug_stick_state bucket_entity_data', 'nbt'),
    ...all('recipes lock container_loot', 'nbt'),
    ...all('hide_additional_tooltip hide_tooltip creative_slot_lock fire_resistant glider', unit),
    ...all('item_model tooltip_style note_block_sound', 'string'),
    ...all('minimum_attack_charge potion_duration_scale', 'f32'),
    ...all('custom_name item_name', text),
    ...all('enchantments stored_enchantments', shown(list(struct({ name: id('enchantment'), value: 'varint' })))),
    ...all('can_place_on can_break', shown(list(blockPredicate(is)))),
    ...all('charged_projectiles bundle_contents', list(stack)),
    ...Object.fromEntries([...variants, ...voices]),
    ...combat(is),
    unbreakable: shown(unit),
    lore: list(text),
    attribute_modifiers: shown(list(modifier(is))),
    custom_model_data: is('1.21.4..')
      ? struct({ floats: list('f32'), flags: list('bool'), strings: list('string'), colors: list('i32') })
      : 'varint',
    tooltip_display: struct({ hideTooltip: 'bool', hiddenComponents: list('SlotComponentType') }),
    enchantment_glint_override: 'bool',
    food: food(is),
    consumable: struct({
      consumeSeconds: 'f32',
      animation: 'varint',
      sound,
      hasConsumeParticles: 'bool',
      onConsumeEffects: consumeEffects,
    }),
    use_remainder: stack,
    use_cooldown: struct({ seconds: 'f32', cooldownGroup: option('string') }),
    use_effects: struct({ ...all('canSprint interactVibrations', 'bool'), speedMultiplier: 'f32' }),
    death_protection: struct({ deathEffects: consumeEffects }),
    damage_type: either(id('damage_type')),
    tool: struct({
      rules: list(struct({ blocks: holderSet('block'), speed: option('f32'), correctForDrops: option('bool') })),
      defaultMiningSpeed: 'f32',
      damagePerBlock: 'varint',
      canDestroyBlocksInCreative: sent('1.21.5..', 'bool', true),
    }),
    equippable: struct({
      slot: 'varint',
      equipSound: sound,
      ...all('assetId cameraOverlay', option('string')),
      allowedEntities: option(holderSet('entity_type')),
      ...all('dispensable swappable damageOnHurt', 'bool'),
      equipOnInteract: sent('1.21.5..', 'bool', false),
      canBeSheared: sent('1.21.6..', 'bool', false),
      shearingSound: sent('1.21.6..', sound, 'item.shears.snip'),
    }),
    repairable: struct({ items: holderSet('item') }),
    dyed_color: shown('i32'),
    map_color: 'i32',
    potion_contents: struct({
      potion: option(id('potion')),
      customColor: option('i32'),
      customEffects: list(effect),
      customName: sent('1.21.2..', option('string'), undefined),
    }),
    suspicious_stew_effects: list(struct({ id: id('mob_effect'), duration: 'varint' })),
    writable_book_content: struct({ pages: list(filterable('string')) }),
    written_book_content: struct({
      title: filterable('string'),
      author: 'string',
      generation: 'varint',
      pages: list(filterable(text)),
      resolved: 'bool',
    }),
    trim: shown(struct({ material: trimMaterial(is), pattern: holder('trim_pattern', pattern) })),
    provides_trim_material: either(trimMaterial(is)),
    provides_banner_patterns: is('26.1..') ? holderSet('banner_pattern') : 'string',
    entity_data: typed('entity_type'),
    block_entity_data: typed('block_entity_type'),
    bees: list(struct({ entityData: typed('entity_type'), ...all('ticksInHive minTicksInHive', 'varint') })),
    instrument: either(holder('instrument', instrument)),
    jukebox_playable: shown(either(holder('jukebox_song', song), '1.21..1.21.11')),
    lodestone_tracker: struct({ target: option(struct({ dimension: 'string', pos: 'position' })), tracked: 'bool' }),
    firework_explosion: explosion,
    fireworks: struct({ flightDuration: 'varint', explosions: list(explosion) }),
    profile: profile(is),
    banner_patterns: list(
      struct({ pattern: holder('banner_pattern', struct(all('assetId translationKey', 'string'))), color: 'varint' }),
    ),
    pot_decorations: list(id('item')),
    container: list(is('26.1..') ? option(stack) : 'Slot'),
    block_state: list(struct(all('name value', 'string'))),
    break_sound: sound,
    'chicken/variant': either(id('chicken_variant')),
    'zombie_nautilus/variant': either(id('zombie_nautilus_variant')),
    'painting/variant': holder('painting_variant', 'EntityMetadataPaintingVariant'),
  }
}

const slotComponent: Correction = {
  versions: '1.20.5..',
  target: 'SlotComponent',
  apply({ types, release }) {
    const type = types.get('SlotComponentType')
    if (type?.kind !== 'enum') return false
    const layouts = components((range) => within(release, range))
    const cases = Object.values(type.names).map((name) => {
      if (!layouts[name]) throw new Error(`The ${name} component of ${release.name} has no layout`)
      return [name, layouts[name]] as const
    })
    types.set('SlotComponent', struct({ type, data: choice('type', Object.fromEntries(cases)) }))
    return true
  },
}

export const componentCorrections: Correction[] = [
  define('1.20.5..', 'HiddenEffect', struct(effectDetails)),
  slotComponent,
]
