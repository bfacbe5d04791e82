import type { Compound } from '../nbt/tag'

/** A text component, as the newest version writes it in NBT. A string is literal text. */
export type Text = string | Compound

/** This many UTF-16 units fit an NBT string, whatever they are. */
export const SAFE_STRING_LENGTH = 21_845

/** The literal parts of a component in any version's spelling, however deep it is. */
export function plainText(component: unknown): string {
  let text = ''
  for (const waiting = [component]; waiting.length > 0;) {
    const next = waiting.pop()
    if (typeof next === 'string') text += next
    else if (Array.isArray(next)) for (const part of next.toReversed()) waiting.push(part)
    else if (typeof next === 'object' && next) {
      const { extra, text, fallback, translate, '': wrapped } = next as Compound
      waiting.push(extra, text ?? fallback ?? translate ?? wrapped)
    }
  }
  return text
}

/** At most `maxLength` UTF-16 units, without half a character at the end. */
export function truncated(words: string, maxLength: number): string {
  return words.length > maxLength ? words.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '') : words
}
