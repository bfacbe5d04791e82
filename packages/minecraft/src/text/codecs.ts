import { MAX_LONG_STRING_LENGTH, MAX_STRING_LENGTH } from '../codec/limits'
import { before, NEWEST, unchangedBetween } from '../items/end'
import { asMembers } from '../items/lenient'
import type { Compound, Tag } from '../nbt/tag'
import type { ValueCodec } from '../values/value-codec'
import type { ProtocolVersion } from '../versions'
import { convertDialog } from './dialog'
import { readJsonText, readText } from './read'
import { readLegacyText, writeLegacyText } from './section-signs'
import type { Text } from './text'
import { writeJsonText, writeText } from './write'

/** These changed the spelling of text, of an item in a tooltip, or of a translation key. The others only added. */
const same = unchangedBetween('1.20.5', '1.21', '1.21.2', '1.21.4', '1.21.5', '1.21.9', '26.1')

export const jsonText: ValueCodec<string, Text> = {
  decode: (json, leg) => readJsonText(json, leg),
  encode: (text, leg) => writeJsonText(text, leg, before(leg, '1.14') ? MAX_STRING_LENGTH : MAX_LONG_STRING_LENGTH),
}

/** A string with section signs, of which a receiver takes `maxLength` characters. */
const sectionSigns = (maxLength: number): ValueCodec<string, Text> => ({
  decode: (source) => readLegacyText(source),
  encode: (text) => writeLegacyText(text, maxLength),
})

/** The titles of teams and objectives. */
export const legacyTitle = sectionSigns(32)

export const nbtText: ValueCodec<Tag, Text> = {
  decode: (tag, leg) => readText(tag, leg),
  encode: (text, leg) => writeText(text, leg),
  same,
}

const sources = new WeakMap<Compound, { version: ProtocolVersion; tag: Tag }>()

/** Text in an item, which goes back to its sender as it came. */
export const itemText: ValueCodec<Tag, Text> = {
  decode(tag, leg) {
    const text = readText(tag, leg)
    if (typeof text !== 'string') sources.set(text, { version: leg.version, tag })
    return text
  },
  encode(text, leg) {
    const source = typeof text === 'string' ? undefined : sources.get(text)
    return source?.version === leg.version ? source.tag : writeText(text, leg)
  },
}

export const dialog: ValueCodec<Tag, Compound> = {
  decode: (tag, leg) => convertDialog(asMembers(tag) ?? {}, leg, NEWEST),
  encode: (value, leg) => convertDialog(value, NEWEST, leg),
  same,
}
