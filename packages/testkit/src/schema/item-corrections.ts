import { V } from '../game/versions'
import { array, container, holder, lengthPrefixed, mapper, option, remove, replace, typeAt } from './editing'
import type { Correction } from './corrections'

const component = (name: string): string => `SlotComponent.data.${name}`

/** Where minecraft-data describes item stacks and their components wrongly. */
export const ITEM_CORRECTIONS: readonly Correction[] = [
  {
    fact: 'the size of a stack is a varint',
    since: V.v1_20_5,
    before: V.v1_21,
    apply: ({ types }) => replace(types, 'Slot.itemCount', 'varint'),
  },
  {
    fact: 'food holds whole effects, and has an optional remainder from 1.21',
    since: V.v1_20_5,
    before: V.v1_21_2,
    apply({ types, protocol }) {
      replace(types, component('food.effects.effect'), 'ItemPotionEffect')
      if (protocol < V.v1_21) remove(types, component('food.usingConvertsTo'))
      else replace(types, component('food.usingConvertsTo'), option('Slot'))
    },
  },
  {
    fact: 'potions have no custom name',
    since: V.v1_20_5,
    before: V.v1_21_2,
    apply: ({ types }) => remove(types, component('potion_contents.customName')),
  },
  {
    fact: 'custom model data is one number',
    since: V.v1_21_2,
    before: V.v1_21_4,
    apply: ({ types }) => replace(types, component('custom_model_data'), 'varint'),
  },
  {
    fact: 'an inline trim material has a model index, and keys its overrides by id before 1.21.2',
    since: V.v1_20_5,
    before: V.v1_21_4,
    apply({ types, protocol }) {
      const key = protocol < V.v1_21_2 ? 'varint' : 'string'
      types.ArmorTrimMaterial = container({
        assetName: 'string',
        ingredientId: 'varint',
        itemModelIndex: 'f32',
        overrideArmorAssets: array(container({ key, value: 'string' })),
        description: 'anonymousNbt',
      })
    },
  },
  {
    fact: 'an inline instrument lasts whole ticks and has no description',
    since: V.v1_20_5,
    before: V.v1_21_2,
    apply({ types }) {
      replace(types, 'InstrumentData.useDuration', 'varint')
      remove(types, 'InstrumentData.description')
    },
  },
  {
    fact: 'a banner layer holds a pattern, not a sound',
    since: V.v1_21_2,
    before: V.v1_21_4,
    apply: ({ types }) => replace(types, 'BannerPatternLayer.pattern', holder('patternId', 'BannerPattern')),
  },
  {
    fact: 'both ends of a property range are optional',
    since: V.v1_20_5,
    apply: ({ types }) =>
      replace(
        types,
        'ItemBlockProperty.value.false',
        container({ minValue: option('string'), maxValue: option('string') }),
      ),
  },
  {
    fact: 'a flag precedes the NBT of a block predicate and the filtered text of a page',
    since: V.v1_20_5,
    apply({ types }) {
      replace(types, 'ItemBlockPredicate.nbt', option('anonymousNbt'))
      replace(types, 'ItemWrittenBookPage.filteredContent', option('anonymousNbt'))
    },
  },
  {
    fact: 'the off hand follows the armour among the slots of an equippable',
    since: V.v1_21_2,
    apply({ types, protocol }) {
      const slots = ['main_hand', 'feet', 'legs', 'chest', 'head', 'off_hand', 'body']
      replace(types, component('equippable.slot'), mapper(protocol < V.v1_21_5 ? slots : [...slots, 'saddle']))
    },
  },
  {
    fact: 'a partial component matcher has a body, and from 1.21.11 says which registry its type is in',
    since: V.v1_21_5,
    apply({ types, protocol }) {
      const fields = { type: 'varint', predicate: 'anonymousNbt' }
      const matcher = container(protocol < V.v1_21_11 ? fields : { isPredicateType: 'bool', ...fields })
      replace(types, 'DataComponentMatchers.partialMatchers', array(matcher))
    },
  },
  {
    fact: 'a bee in a hive starts with its entity type',
    since: V.v1_21_9,
    apply: ({ types }) => typeAt(types, component('bees.bees'))[1].type[1].unshift({ name: 'type', type: 'varint' }),
  },
  {
    fact: 'components name no registry entry or tag by a bare string',
    since: V.v26_1,
    apply({ types }) {
      for (const name of ['damage_type', 'chicken/variant', 'chicken/sound_variant', 'zombie_nautilus/variant']) {
        replace(types, component(name), 'varint')
      }
      replace(types, component('instrument'), holder('instrumentId', 'InstrumentData'))
      replace(types, component('provides_trim_material'), holder('materialId', 'ArmorTrimMaterial'))
      replace(types, component('jukebox_playable'), holder('songId', 'JukeboxSongData'))
      replace(types, component('provides_banner_patterns'), 'IDSet')
      replace(types, component('damage_resistant'), 'IDSet')
      replace(types, component('blocks_attacks.bypassedBy'), option('IDSet'))
    },
  },
  {
    // Last, so that it takes the corrected components.
    fact: 'the bytes of a component in a creative slot are that component',
    since: V.v1_21_5,
    apply: ({ types }) =>
      replace(types, 'UntrustedSlotComponent.data', lengthPrefixed(typeAt(types, 'SlotComponent.data'))),
  },
]
