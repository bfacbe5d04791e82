/** Java's string encoding: UTF-8 of each UTF-16 unit on its own, and two bytes for NUL. */
import { CodecError } from '../codec/errors'
import type { Reader } from '../codec/reader'
import type { Writer } from '../codec/writer'

const MAX_BYTES = 0xffff

export function readNbtString(reader: Reader): string {
  const { buffer } = reader
  const start = reader.take(reader.u16())
  const end = reader.offset
  const plain = buffer.toString('utf8', start, end)
  // The encodings differ only where UTF-8 finds an error.
  if (!plain.includes('\ufffd')) return plain
  let text = ''
  for (let at = start; at < end;) {
    const lead = buffer[at++]
    let unit = lead < 0x80 ? lead : lead < 0xe0 ? lead & 0x1f : lead & 0x0f
    for (let more = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : 2; more > 0; more--) {
      const broken = lead < 0xc0 || lead >= 0xf0 || at >= end || (buffer[at] & 0xc0) !== 0x80
      if (broken) throw new CodecError('an NBT string is not valid modified UTF-8')
      unit = (unit << 6) | (buffer[at++] & 0x3f)
    }
    text += String.fromCharCode(unit)
  }
  return text
}

export function nbtStringSize(text: string): number {
  let size = text.length
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    if (unit === 0 || unit > 0x7f) size += unit > 0x7ff ? 2 : 1
  }
  return size
}

export function writeNbtString(writer: Writer, text: string): void {
  const size = nbtStringSize(text)
  if (size > MAX_BYTES) throw new CodecError(`an NBT string takes ${size} bytes, over the limit of ${MAX_BYTES}`)
  writer.u16(size)
  if (size === text.length) return writer.text(text, size, 'utf8')
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    if (unit !== 0 && unit <= 0x7f) {
      writer.u8(unit)
      continue
    }
    if (unit > 0x7ff) writer.u8(0xe0 | (unit >> 12))
    writer.u8(unit > 0x7ff ? 0x80 | ((unit >> 6) & 0x3f) : 0xc0 | (unit >> 6))
    writer.u8(0x80 | (unit & 0x3f))
  }
}
