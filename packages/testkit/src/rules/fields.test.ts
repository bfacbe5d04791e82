import { toTag } from '../game/nbt'
import { Session } from './test-support'

const item = (components, itemId = 1) => ({
  windowId: 0,
  item: {
    itemId,
    itemCount: 1,
    addedComponentCount: components.length,
    removedComponentCount: 0,
    components,
    removeComponents: [],
  },
})
const component = (type, data) => item([{ type, data }])
const nested = (depth) => (depth === 1 ? {} : { inner: nested(depth - 1) })
const long = (length) => 'a'.repeat(length)

// Each row gives the last value that passes, and fails with the next.
test.each([
  ['1.21', 'block_change', 26683, (type) => ({ type }), 'rule id: type is block_state 26684'],
  ['1.21', 'multi_block_change', 26683, (state) => ({ records: [state * 4096 + 4095] }), 'rule id'],
  ['1.21', 'set_slot', 1332, (id) => item([], id), 'rule id: item.itemId is item 1333'],
  ['1.21', 'spawn_entity', 129, (type) => ({ type }), 'rule id: type is entity_type'],
  ['1.20', 'world_particles', 94, (particleId) => ({ particleId }), 'rule id: particleId'],
  ['1.21', 'sound_effect', 1610, (soundId) => ({ sound: { soundId } }), 'rule id: sound is sound_event'],
  ['1.20', 'open_window', 23, (inventoryType) => ({ inventoryType }), 'rule id: inventoryType is menu'],
  ['1.21', 'tile_entity_data', 43, (action) => ({ action }), 'rule 37'],
  [
    '1.21',
    'entity_update_attributes',
    30,
    (key) => ({ entityId: 1, properties: [{ key, value: 1, modifiers: [] }] }),
    'rule id',
  ],
  ['1.21', 'damage_event', 46, (sourceTypeId) => ({ sourceTypeId }), 'damage_type 47, which the server did not send'],
  ['1.21', 'set_slot', 41, (id) => component('enchantments', { enchantments: [{ id, level: 1 }] }), 'enchantment 42'],
  ['1.21', 'open_book', 1, (hand) => ({ hand }), 'rule value: hand is 2, not 0 to 1'],
  ['1.21', 'set_slot', 256, (lines) => component('lore', Array(lines).fill(toTag('a'))), 'rule 57'],
  [
    '1.21',
    'set_slot',
    100,
    (pages) => component('writable_book_content', { pages: Array(pages).fill({ content: '' }) }),
    'rule 57',
  ],
  [
    '1.21',
    'set_slot',
    1024,
    (size) => component('writable_book_content', { pages: [{ content: long(size) }] }),
    'rule 57',
  ],
  ['1.21', 'scoreboard_display_objective', 32767, (size) => ({ name: long(size) }), 'rule limit'],
  ['1.20', 'system_chat', 262144, (size) => ({ content: `"${long(size - 2)}"` }), 'rule limit'],
  ['1.21', 'custom_payload', 1 << 20, (size) => ({ data: Buffer.alloc(size) }), 'rule limit'],
  ['1.21', 'nbt_query_response', 512, (depth) => ({ nbt: toTag(nested(depth)) }), '513 levels of NBT'],
  [
    '1.21',
    'nbt_query_response',
    63,
    (count) => ({ nbt: toTag({ a: Array(count).fill(long(32768)) }) }),
    'bytes of NBT',
  ],
])('a %s client takes %s up to %d', (version, name, last, params, objection) => {
  const session = new Session(version)
  expect(session.toClient(name, params(last)).objections).toBe('')
  expect(session.toClient(name, params(last + 1)).objections).toMatch(objection)
})

test.each([
  ['1.21', 'settings', 16, (size) => ({ locale: long(size) }), 'rule 58'],
  ['1.21', 'chat_message', 256, (size) => ({ message: long(size), offset: 0 }), 'rule 58'],
  ['1.21', 'custom_payload', 32767, (size) => ({ data: Buffer.alloc(size) }), 'rule limit'],
  [
    '1.21',
    'window_click',
    128,
    (count) => ({ stateId: 1, changedSlots: Array(count).fill({ location: 0, item: { itemCount: 0 } }) }),
    'rule 56',
  ],
  ['26.1', 'entity_action', 6, (actionId) => ({ actionId }), 'rule 51'],
])('a %s server takes %s up to %d', (version, name, last, params, objection) => {
  const session = new Session(version)
  expect(session.toServer(name, params(last)).objections).toBe('')
  expect(session.toServer(name, params(last + 1)).objections).toMatch(objection)
})

const tool = (name) => component('tool', { rules: [{ blocks: { name } }], defaultMiningSpeed: 1, damagePerBlock: 1 })
test.each([
  ['custom_payload', { channel: 'MC|Brand' }, 'rule 9'],
  ['select_advancement_tab', { id: 'Not valid' }, 'not an identifier'],
  ['set_slot', component('bundle_contents', { contents: [{ itemCount: 0 }] }), 'is an empty stack'],
  ['set_slot', component('custom_data', toTag('a')), 'not a compound'],
  ['set_slot', tool('minecraft:unsent'), 'the block tag "minecraft:unsent"'],
  ['tile_entity_data', { nbtData: toTag(1) }, 'not a compound'],
  ['declare_commands', { rootIndex: 1 }, 'is not a root'],
  ['declare_commands', { nodes: [{ flags: { command_node_type: 0 }, children: [1] }] }, 'refers to node 1 of 1'],
])('a client objects to a bad %s', (name, params, objection) => {
  expect(new Session('1.21').toClient(name, params).objections).toMatch(objection)
})

test('a client takes what vanilla replaces with a default, and tags that it has', () => {
  const session = new Session('1.21').toClient('difficulty', { difficulty: 9 })
  expect(session.toClient('set_slot', tool('minecraft:mineable/pickaxe')).objections).toBe('')
})
