import type { Tag } from '../nbt/tag'
import type { ValueCodec } from '../values/value-codec'
import type { Text } from './text'

export const jsonText: ValueCodec<string, Text> = {
  decode: (json) => JSON.parse(json) as Text,
  encode: (text) => JSON.stringify(text),
}

export const nbtText: ValueCodec<Tag, Text> = { decode: (tag) => tag as Text, encode: (text) => text }
