import { choice, id, list, option, struct, value } from '../schema/build'
import { define, rename, retype, type Correction, type InRange } from '../schema/correct'
import { within } from '../releases'
import type { Schema, Type } from '../schema/model'
import type { Rename } from '../tables/renames'
import { respelled, rule, takenFrom, without, type TableRule } from '../tables/rules'
import { numberedItemRegistry } from './numbered-items'

const OLDER = '1.8..1.19.4'

function stack(is: InRange, shown: boolean): Type {
  const tag = 'optionalNamedNbt'
  const withShortId = (codec: string, body: Type): Type =>
    value(codec, 'item', struct({ id: 'i16', body: choice('id', { '-1': 'void' }, body) }))
  if (is('..1.12.2'))
    return withShortId(shown ? 'shownNumberedItem' : 'numberedItem', struct({ count: 'i8', damage: 'i16', tag }))
  if (is('..1.13.1')) return withShortId(shown ? 'shownShortIdItem' : 'shortIdItem', struct({ count: 'i8', tag }))
  return value(shown ? 'shownNbtItem' : 'nbtItem', 'item', option(struct({ type: id('item'), count: 'i8', tag })))
}

const shown = (_: Type, is: InRange): Type => stack(is, true)

export const corrections: Correction[] = [
  define(OLDER, 'slot', (is) => stack(is, false)),
  retype('1.8..1.15.2', 'clientbound.entity_equipment.item', shown),
  retype('1.16..1.19.4', 'clientbound.entity_equipment.equipments.item', shown),
  retype(OLDER, 'EntityDataValue.value.item_stack', shown),

  retype('1.14..1.19.4', 'clientbound.open_window.inventoryType', id('menu')),
  retype(
    '1.9..1.19.4',
    'clientbound.craft_progress_bar.value',
    value('windowProperty', 'nameOrNumber', 'i16', 'windowId', 'property'),
  ),
  retype('1.9..1.19.4', 'clientbound.set_cooldown.itemID', id('item')),
  ...['primary_effect', 'secondary_effect'].map((field) =>
    retype('1.19..1.19.4', `serverbound.set_beacon_effect.${field}`, option(id('mob_effect'))),
  ),
  rename('1.12..1.19.4', 'clientbound.advancements.advancementMapping.value.displayData.flags', { _unused: 'unused' }),
  retype('1.12..1.19.4', 'clientbound.advancements.advancementMapping.value.criteria', list('string')),
  rename('1.13..1.19.4', 'clientbound.declare_recipes.recipes', { recipeId: 'name' }),
]

const withoutEnchantments = (versions: string, later: RegExp): TableRule =>
  rule('enchantment', versions, (names) => names.map((name) => (later.test(name) ? '' : name)))

export const tableRules: TableRule[] = [
  takenFrom('enchantment', '1.8..1.11.1', '1.12'),
  withoutEnchantments('1.8..1.11', /^sweeping$/),
  withoutEnchantments('1.8..1.10', /_curse$/),
  withoutEnchantments('1.8', /^(frost_walker|mending)$/),

  takenFrom('menu', '1.14..1.19.3', '1.20'),
  without('menu', '1.14..1.15.2', /^smithing$/),
  respelled('menu', '1.14..1.15.2', { cartography_table: 'cartography' }),
]

export const renames: Rename[] = [
  ['menu', '..1.15.2', 'cartography', 'cartography_table'],
  ['menu', '..1.19.3', 'smithing', 'legacy_smithing'],
]

/** Tables that are no list of names, by their name. */
export function tables({ release }: Schema): Record<string, unknown> {
  return within(release, '1.8..1.12.2') ? { item: numberedItemRegistry(release) } : {}
}
