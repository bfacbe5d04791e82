import { namedColor } from './colors'
import { readLegacyText, styleAtEnd, writeLegacyText } from './section-signs'

const parts = (...extra: unknown[]) => ({ text: '', extra })

it.each<[string, unknown]>([
  ['', ''],
  ['plain', 'plain'],
  ['§c', ''],
  ['ends in §', 'ends in '],
  ['§Cred', { text: 'red', color: 'red' }],
  ['§l§cnot bold', { text: 'not bold', color: 'red' }],
  ['§c§l§nboth', { text: 'both', color: 'red', bold: true, underlined: true }],
  ['a§ob§rc', parts('a', { text: 'b', italic: true }, 'c')],
  ['§k§m1§z2', parts({ text: '1', obfuscated: true, strikethrough: true }, { text: '2', color: 'white' })],
])('reads %j', (source, expected) => expect(readLegacyText(source)).toEqual(expected))

it('ends the surrounding style only at a colour or a reset', () => {
  expect(readLegacyText('a§lb§6c§rd', { italic: false })).toEqual(
    parts('a', { text: 'b', bold: true }, { text: 'c', color: 'gold', italic: false }, { text: 'd', italic: false }),
  )
})

it('knows the style that carries over', () => {
  expect(['§a[x] §9§l', '§9x§r', 'x', '§9x§'].map(styleAtEnd)).toEqual([
    { color: 'blue', bold: true },
    {},
    {},
    { color: 'blue' },
  ])
})

it.each<[any, string]>([
  ['plain', 'plain'],
  [{ text: 'a', color: 'red', extra: [{ text: 'b', bold: true }, 'c'] }, '§ca§c§lb§cc'],
  [parts({ text: 'a', bold: true }, { text: 'b', italic: true }, 'c'), '§la§r§ob§rc'],
  [{ text: '', bold: true, extra: [{ text: 'a', bold: false }] }, 'a'],
  [{ text: 'a', color: '#FF6060' }, '§ca'],
])('writes %j', (text, expected) => expect(writeLegacyText(text)).toBe(expected))

it('cuts neither a code nor a character in half', () => {
  expect(writeLegacyText(parts('abc', { text: 'd', color: 'red' }) as any, 4)).toBe('abc')
  expect(writeLegacyText('abc😀', 4)).toBe('abc')
})

it('finds the nearest named colour', () => {
  expect(['#010101', '#FFA500', '#A0A0B0', '#0000C0', 'aqua'].map(namedColor)).toEqual([
    'black',
    'gold',
    'gray',
    'dark_blue',
    'aqua',
  ])
})
