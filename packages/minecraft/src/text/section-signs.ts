/** Strings that are styled with `§` codes: names, lore, team prefixes and objective titles before 1.13. */
import type { Compound, Tag } from '../nbt/tag'
import { COLOR_NAMES, namedColor } from './colors'
import { plainText, truncated, type Text } from './text'

/** In the order of their codes, which follow those of the colours. */
const FORMATS = ['obfuscated', 'bold', 'strikethrough', 'underlined', 'italic']
const CODES = '0123456789abcdefklmno'

/** A colour ends all formats. A code that means nothing is drawn as white. */
function styleAfter(style: Compound, code: string, plain: Compound): Compound {
  if (code === 'r') return plain
  const index = CODES.indexOf(code)
  if (index >= COLOR_NAMES.length) return { ...style, [FORMATS[index - COLOR_NAMES.length]]: true }
  return { ...plain, color: COLOR_NAMES[index] ?? 'white' }
}

/** Each run of words with its style. The last may be empty: its style is the one that carries over. */
function runsOf(source: string, plain: Compound, first: Compound): Compound[] {
  const [opening, ...rest] = source.split(/§([^]?)/)
  const runs: Compound[] = [{ text: opening, ...first }]
  for (let at = 0, style = first; at < rest.length; at += 2) {
    if (rest[at]) style = styleAfter(style, rest[at].toLowerCase(), plain)
    runs.push({ text: rest[at + 1], ...style })
  }
  return runs
}

/**
 * `plain` is what a colour or a reset leaves of the style around the text, such as `{ italic: false }` in an item's
 * name. `first` is the style before any code.
 */
export function readLegacyText(source: string, plain: Compound = {}, first: Compound = {}): Text {
  const parts = runsOf(source, plain, first)
    .filter(({ text }) => text !== '')
    .map((run) => (Object.keys(run).length > 1 ? run : (run.text as string)))
  return parts.length > 1 ? { text: '', extra: parts } : (parts[0] ?? '')
}

/** The style that words would have if they were appended. */
export function styleAtEnd(source: string): Compound {
  const { text, ...style } = runsOf(source, {}, {}).at(-1) as Compound
  return style
}

function codesOf(style: Compound): string {
  const color = style.color ? `§${CODES[COLOR_NAMES.indexOf(namedColor(style.color as string))]}` : ''
  return color + FORMATS.map((format, index) => (style[format] ? `§${CODES[COLOR_NAMES.length + index]}` : '')).join('')
}

/** Keeps words, colours and formats, in at most `maxLength` characters. */
export function writeLegacyText(text: Text, maxLength = Infinity): string {
  let [written, current] = ['', '']
  const write = (part: Text, inherited: Compound): void => {
    const { extra = [], ...own } = typeof part === 'string' ? { text: part } : part
    const [words, style] = [plainText(own), { ...inherited, ...own }]
    const codes = words ? codesOf(style) : current
    if (codes !== current) written += style.color || !current ? codes : `§r${codes}`
    written += words
    current = codes
    for (const child of extra as Tag[]) write(child as Text, style)
  }
  write(text, {})
  return written.length > maxLength ? truncated(written, maxLength).replace(/§$/, '') : written
}
