import { Session } from './test-support'

const click = (event) => ({ text: '', click_event: event })
const hover = (event) => ({ text: '', hover_event: event })

test.each([
  ['1.20', 5],
  ['1.20', { text: 'a', color: 'reset', clickEvent: { action: 'unheard_of' } }],
  ['1.21', { text: '', extra: ['mixed', { text: 'list' }] }],
  ['1.21', { translate: 'a', with: [1, 'b', { keybind: 'c' }] }],
  ['1.21', { text: '', hoverEvent: { action: 'show_item', contents: 'minecraft:stone' } }],
  ['26.1', click({ action: 'custom', id: 'a:b' })],
  ['26.1', { sprite: 'block/stone' }],
])('%s takes %j', (version, component) => {
  expect(new Session(version).say(component).objections).toBe('')
})

test.each([
  ['1.20', null, 'not a text component'],
  ['1.20', { color: 'red' }, 'has no text'],
  ['1.20', { text: '', extra: [] }, 'empty list'],
  ['1.20', { text: '', hoverEvent: { action: 'show_text', contents: {} } }, 'has no text'],
  ['1.21', 5, 'not a text component'],
  ['1.21', { '': 'wrapped outside a list' }, 'has no text'],
  ['1.21', { text: 5 }, 'not a string'],
  ['1.21', { type: 'translatable', text: 'a' }, 'has no text'],
  ['1.21', { score: { name: 'a' } }, 'lacks objective'],
  ['1.21', { nbt: 'a' }, 'a block, an entity or a storage'],
  ['1.21', { sprite: 'block/stone' }, 'has no text'],
  ['1.21', { text: '', color: 'reset' }, 'not a colour'],
  ['1.21', { text: '', bold: 'true' }, 'not a boolean'],
  ['1.21', { text: '', clickEvent: { action: 'open_file', value: 'a' } }, 'not one of'],
  ['1.21', { text: '', hoverEvent: { action: 'show_item', contents: { id: 'resin_brick' } } }, 'does not have'],
  ['1.21', click({ action: 'run_command', command: 'a' }), 'wants clickEvent'],
  ['26.1', { text: '', hoverEvent: { action: 'show_text', contents: 'a' } }, 'wants hover_event'],
  ['26.1', click({ action: 'run_command', value: 'a' }), 'lacks command'],
  ['26.1', click({ action: 'run_command', command: '§a' }), 'not chat text'],
  ['26.1', click({ action: 'open_url', url: 'example.org' }), 'not an http'],
  ['26.1', click({ action: 'change_page', page: '2' }), 'not a number'],
  ['26.1', hover({ action: 'show_text', contents: 'a' }), 'lacks value'],
  ['26.1', hover({ action: 'show_item', id: 'air' }), 'other than air'],
  ['26.1', hover({ action: 'show_entity', id: 'pig', uuid: 'a' }), 'not a UUID'],
])('%s refuses %j', (version, component, problem) => {
  expect(new Session(version).say(component).objections).toMatch(new RegExp(`^rule text: .*${problem}`))
})

test('text must be JSON before 1.20.3, and a tag after', () => {
  expect(new Session('1.20').toClient('system_chat', { content: '{' }).objections).toMatch('not JSON')
  expect(new Session('1.21').toClient('system_chat', { content: { type: 'end' } }).objections).toMatch('has no tag')
})
