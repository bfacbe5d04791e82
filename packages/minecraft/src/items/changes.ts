/** How components changed from 1.20.5 on, where that took more than a new member. */
import { convertBlockEntity } from '../block-entities/data'
import { asNumber, type Compound, type Tag } from '../nbt/tag'
import { shortName } from '../registries/registry'
import type { VersionName } from '../step'
import type { Text } from '../text/text'
import { typedData } from './component-forms'
import { before, NEWEST, recognize, spell, type End } from './end'
import type { Patch } from './item'
import { asMembers, once } from './lenient'
import { lockName, modifierId, modifierUuid } from './parts'
import { tooltips, type Shown } from './tooltips'

/** Both change the patch in place, and leave the values in it as they are. */
export interface Change {
  since: VersionName
  /** The first version with the older form, if that is not the oldest. */
  from?: VersionName
  up(patch: Patch, type: string, sender: End): void
  down(patch: Patch, type: string, receiver: End): void
}

export const DEFAULT_INSTRUMENT = 'ponder_goat_horn'
const TICKS_PER_SECOND = 20

/** A change within each of the components named. Where it gives undefined, the component goes. */
function reshaped<Old, New>(
  since: VersionName,
  components: string,
  up: (old: Old, sender: End) => New | undefined,
  down: (value: New, receiver: End) => Old | undefined,
): Change {
  const names = components.split(' ')
  const each =
    (convert: (value: never, end: End) => unknown): Change['up'] =>
    (patch, _, end) => {
      for (const name of names) {
        if (patch[name] == null) continue
        patch[name] = convert(patch[name] as never, end)
        if (patch[name] === undefined) delete patch[name]
      }
    }
  return { since, up: each(up), down: each(down) }
}

interface ConsumeEffect {
  type: string
  data: { effects: unknown[]; probability: number }
}

const food: Change = {
  since: '1.21.2',
  up(patch, type) {
    if (patch.food === null) patch.consumable = null
    if (!patch.food) return
    const { eatSeconds, usingConvertsTo, effects, ...meal } = patch.food as Patch
    const isDrink = /^(honey_bottle|milk_bucket|potion|ominous_bottle)$/.test(type)
    patch.food = meal
    patch.consumable = {
      consumeSeconds: eatSeconds,
      animation: isDrink ? 2 : 1,
      sound: isDrink ? 'entity.generic.drink' : 'entity.generic.eat',
      hasConsumeParticles: !isDrink,
      onConsumeEffects: (effects as Patch[]).map(({ effect, probability }) => ({
        type: 'apply_effects',
        data: { effects: [effect], probability },
      })),
    }
    if (usingConvertsTo) patch.use_remainder = usingConvertsTo
  },
  down(patch, _, receiver) {
    if (!patch.food) return
    const { consumeSeconds = 1.6, onConsumeEffects = [] } = (patch.consumable ?? {}) as Patch
    const effects = (onConsumeEffects as ConsumeEffect[])
      .filter(({ type }) => type === 'apply_effects')
      .flatMap(({ data: { effects, probability } }) => effects.map((effect) => ({ effect, probability })))
    patch.food = {
      ...patch.food,
      eatSeconds: consumeSeconds,
      usingConvertsTo: before(receiver, '1.21') ? undefined : (patch.use_remainder ?? undefined),
      effects,
    }
  },
}

const fireResistance: Change = {
  since: '1.21.2',
  up(patch) {
    if (patch.fire_resistant === undefined) return
    patch.damage_resistant = patch.fire_resistant && 'minecraft:is_fire'
    delete patch.fire_resistant
  },
  down(patch) {
    const resisted = patch.damage_resistant
    if (resisted === null) patch.fire_resistant = null
    else if (typeof resisted === 'string' && shortName(resisted) === 'is_fire') patch.fire_resistant = true
  },
}

/** Items that name themselves after their contents began to ignore `item_name`. */
const ownNames: Change = {
  since: '1.21.2',
  up(patch, type) {
    if (!patch.item_name || patch.custom_name) return
    const namesItself =
      /potion$|^tipped_arrow$/.test(type) || patch.lodestone_tracker || patch.profile || patch.base_color != null
    if (namesItself) patch.custom_name = { text: '', italic: false, extra: [patch.item_name as Text] }
  },
  down: () => undefined,
}

/** Bit fields of a bucket's NBT: the component, the key, the shift and the mask. */
const BUCKET_VARIANTS: Record<string, [string, string, number, number][] | undefined> = {
  axolotl_bucket: [['axolotl/variant', 'Variant', 0, 255]],
  tropical_fish_bucket: [
    ['tropical_fish/pattern', 'BucketVariantTag', 0, 0xffff],
    ['tropical_fish/base_color', 'BucketVariantTag', 16, 255],
    ['tropical_fish/pattern_color', 'BucketVariantTag', 24, 255],
  ],
}

/** The variants that tooltips show moved out of the entity's NBT. */
const variants: Change = {
  since: '1.21.5',
  up(patch, type, sender) {
    for (const [name, key, shift, mask] of BUCKET_VARIANTS[type] ?? []) {
      const bits = asNumber(asMembers(patch.bucket_entity_data)?.[key])
      if (bits !== undefined) patch[name] = (bits >> shift) & mask
    }
    const painting = type === 'painting' && recognize(sender, 'painting_variant', asMembers(patch.entity_data)?.variant)
    if (painting) patch['painting/variant'] = painting
  },
  down(patch, type, receiver) {
    for (const [name, key, shift, mask] of BUCKET_VARIANTS[type] ?? []) {
      if (patch[name] == null) continue
      const data = asMembers(patch.bucket_entity_data)
      const bits = ((asNumber(data?.[key]) ?? 0) & ~(mask << shift)) | ((patch[name] as number) << shift)
      patch.bucket_entity_data = { ...data, [key]: bits }
    }
    const painting = patch['painting/variant']
    if (typeof painting !== 'string') return
    const variant = spell(receiver, 'painting_variant', painting)
    patch.entity_data = { ...asMembers(patch.entity_data), id: 'minecraft:painting', variant }
  },
}

const defaultInstrument: Change = {
  since: '26.1',
  up(patch, type) {
    if (type === 'goat_horn' && patch.instrument === DEFAULT_INSTRUMENT) delete patch.instrument
  },
  down(patch, type, receiver) {
    const isKnown =
      before(receiver, '1.20.5') || receiver.resolve('instrument', DEFAULT_INSTRUMENT) === DEFAULT_INSTRUMENT
    if (type === 'goat_horn' && patch.instrument === undefined && isKnown) patch.instrument = DEFAULT_INSTRUMENT
  },
}

/** Entries that could be sent by name instead of by id. */
function sentByName(from: VersionName, components: string): Change {
  const change = reshaped<Patch, unknown>(
    '26.1',
    components,
    ({ entry }) => entry,
    (entry) => ({ byId: true, entry }),
  )
  return { ...change, from }
}

/** Oldest first. */
const changes = once((): Change[] => {
  const [entity, blockEntity] = [typedData('entity_type'), typedData('block_entity_type')]
  const scaled = (instrument: string | Patch, scale: (duration: number) => number): string | Patch =>
    typeof instrument === 'string'
      ? instrument
      : { ...instrument, useDuration: scale(instrument.useDuration as number) }
  const converted = ({ type, data }: Patch, from: End, to: End): Patch => ({
    type,
    data: convertBlockEntity(type as string, data as Compound, from, to),
  })
  const relocked = (lock: Tag, from: End, to: End): Tag | undefined => {
    const name = lockName.read(lock, from)
    return name === undefined ? undefined : lockName.write(name, to)
  }
  const respelled = (byBlock: Tag, from: End, to: End): Compound =>
    Object.fromEntries(
      Object.entries(asMembers(byBlock) ?? {}).map(([id, value]) => [
        spell(to, 'block', recognize(from, 'block', id) ?? 'air'),
        value,
      ]),
    )
  return [
    reshaped<Shown<Patch[]>, Shown<Patch[]>>(
      '1.21',
      'attribute_modifiers',
      (shown) => ({
        ...shown,
        value: shown.value.map(({ uuid, ...rest }) => ({ ...rest, id: modifierId(uuid as string) })),
      }),
      (shown, end) => ({
        ...shown,
        value: shown.value.map((each) => ({ ...each, uuid: modifierUuid(each.id as string, end) })),
      }),
    ),
    food,
    fireResistance,
    ownNames,
    reshaped<string | Patch, string | Patch>(
      '1.21.2',
      'instrument',
      (instrument) => scaled(instrument, (ticks) => ticks / TICKS_PER_SECOND),
      (instrument) => scaled(instrument, (seconds) => Math.round(seconds * TICKS_PER_SECOND)),
    ),
    reshaped<number, Patch>(
      '1.21.4',
      'custom_model_data',
      (number) => ({ floats: [number], flags: [], strings: [], colors: [] }),
      ({ floats }) => (floats as number[]).map(Math.trunc).at(0),
    ),
    tooltips,
    variants,
    reshaped<Tag, Tag>(
      '1.21.5',
      'lock',
      (lock, end) => relocked(lock, end, NEWEST),
      (lock, end) => relocked(lock, NEWEST, end),
    ),
    reshaped<Tag, Tag>(
      '1.21.9',
      'debug_stick_state',
      (blocks, end) => respelled(blocks, end, NEWEST),
      (blocks, end) => respelled(blocks, NEWEST, end),
    ),
    reshaped<Tag, Patch>('1.21.9', 'entity_data', entity.read, entity.write),
    reshaped<Tag, Patch>(
      '1.21.9',
      'block_entity_data',
      (tag, sender) => {
        const typed = blockEntity.read(tag, sender)
        return typed && converted(typed, sender, NEWEST)
      },
      (typed, receiver) => blockEntity.write(converted(typed, NEWEST, receiver), receiver),
    ),
    reshaped<Patch[], Patch[]>(
      '1.21.9',
      'bees',
      (bees, end) =>
        bees.map((bee) => ({ ...bee, entityData: entity.read({ id: 'bee', ...asMembers(bee.entityData) }, end) })),
      (bees, end) => bees.map((bee) => ({ ...bee, entityData: entity.write(bee.entityData as Patch, end) })),
    ),
    sentByName('1.21', 'jukebox_playable'),
    sentByName('1.21.5', 'instrument provides_trim_material damage_type chicken/variant zombie_nautilus/variant'),
    reshaped<string, string | string[]>(
      '26.1',
      'provides_banner_patterns',
      (tag) => tag,
      (set) => (typeof set === 'string' ? set : undefined),
    ),
    defaultInstrument,
  ]
})

const applies = ({ since, from }: Change, end: End): boolean => before(end, since) && !(from && before(end, from))

/** Makes the sender's components canonical, in place. */
export function upgrade(patch: Patch, type: string, sender: End): void {
  for (const change of changes()) if (applies(change, sender)) change.up(patch, type, sender)
}

/** Gives canonical components the receiver's shapes, or those of 1.20.5 if it is older, in place. */
export function downgrade(patch: Patch, type: string, receiver: End): void {
  const all = changes()
  for (let index = all.length - 1; index >= 0; index--) {
    if (applies(all[index], receiver)) all[index].down(patch, type, receiver)
  }
}
