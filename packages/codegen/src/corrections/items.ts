/** Links every form of item stack to the one canonical item. */
import { choice, countOf, id, list, option, sized, struct, typeOf, value, type TypeLike } from '../schema/build'
import { define, retype, retypeEach, type Correction, type InRange } from '../schema/correct'
import { mapChildren, type Type } from '../schema/model'

const item = (codec: string, wire: TypeLike): Type => value(codec, 'item', wire)
const type = id('item')

const patch = (component: string): Record<string, TypeLike> => ({
  addedCount: countOf('added'),
  removedCount: countOf('removed'),
  added: list(component, { field: 'addedCount' }),
  removed: list('SlotComponentType', { field: 'removedCount' }),
})

const stack = (component: string): Type =>
  struct({ count: 'varint', body: choice('count', { 0: 'void' }, struct({ type, ...patch(component) })) })

const nbtStack = (is: InRange): Type =>
  option(struct({ type, count: 'i8', tag: is('1.20.2..') ? 'optionalNbt' : 'optionalNamedNbt' }))

/** What entities hold is sent often and never comes back, so it need not be remembered. */
const shown = (_: Type, is: InRange): Type =>
  is('1.20.5..') ? item('shownItem', stack('SlotComponent')) : item('shownNbtItem', nbtStack(is))

const required = (old: Type): Type =>
  old.kind === 'named' && old.name === 'Slot' ? typeOf('ItemStackTemplate') : mapChildren(old, required)

const cost = struct({ type, count: 'varint', added: list('SlotComponent') })

const hashed = option(
  struct({
    type,
    count: 'varint',
    added: list(struct({ type: 'SlotComponentType', hash: 'i32' })),
    removed: list('SlotComponentType'),
  }),
)

/** A creative client puts each component's length in front of it. */
const sizedComponents: Correction = {
  versions: '1.21.5..',
  target: 'UntrustedSlotComponent',
  apply({ types }) {
    const component = types.get('SlotComponent')
    if (component?.kind !== 'struct') return false
    types.set('UntrustedSlotComponent', struct({ type: 'SlotComponentType', data: sized(component.fields[1].type) }))
    return true
  },
}

export const itemCorrections: Correction[] = [
  define('1.20..1.20.3', 'slot', (is) => item('nbtItem', nbtStack(is))),
  define('1.20.5..', 'Slot', item('item', stack('SlotComponent'))),
  // An empty stack in one of these places ends the connection.
  define('1.20.5..', 'ItemStackTemplate', (is) =>
    is('26.1..')
      ? item('itemTemplate', struct({ type, count: 'varint', ...patch('SlotComponent') }))
      : item('requiredItem', stack('SlotComponent')),
  ),
  retype('1.20.5..', 'clientbound.advancements.advancementMapping.value.displayData.icon', 'ItemStackTemplate'),
  ...['clientbound.declare_recipes', 'ingredient', 'minecraft_smelting_format'].map((path) =>
    retype('1.20.5..1.21', path, required),
  ),
  retype('1.20.5..', 'Particle.data.item.item', 'ItemStackTemplate'),
  retype('1.21.2..', 'SlotDisplay.data.item_stack', 'ItemStackTemplate'),
  retype('1.20.5..', 'clientbound.trade_list.trades.outputItem', item('requiredItem', stack('SlotComponent'))),
  retype('1.20.5..', 'clientbound.trade_list.trades.inputItem1', item('itemCost', cost)),
  retype('1.20.5..', 'clientbound.trade_list.trades.inputItem2', item('optionalItemCost', option(cost))),
  retype('1.20..', 'clientbound.entity_equipment.equipments.item', shown),
  retype('1.20..', 'EntityDataValue.value.item_stack', shown),
  // Components may name only the tags that were sent.
  retype('1.20..', 'tags.tagName', value('tagName', 'string', 'string', 'tagType')),

  sizedComponents,
  define('1.21.5..', 'UntrustedSlot', item('item', stack('UntrustedSlotComponent'))),
  retypeEach(
    '1.21.5..',
    'serverbound.window_click.changedSlots',
    struct({ location: 'i16', item: item('hashedItem', hashed) }),
  ),
  retype('1.21.5..', 'serverbound.window_click.cursorItem', item('hashedItem', hashed)),
]
