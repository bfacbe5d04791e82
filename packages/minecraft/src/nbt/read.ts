import { CodecError } from '../codec/errors'
import { MAX_DEPTH, MAX_NBT_BYTES } from '../codec/limits'
import type { Reader } from '../codec/reader'
import { readNbtString } from './modified-utf8'
import { byte, double, emptyListTypes, float, short, TagId, type Compound, type Tag } from './tag'

/** Until 1.20.2 the root has a name, which nothing uses. */
export function readRoot(reader: Reader, named: boolean): Tag | undefined {
  const limit = reader.offset + MAX_NBT_BYTES
  const id = reader.u8()
  if (id === TagId.end) return undefined
  if (named) readNbtString(reader)
  const tag = readTag(reader, id, 0, limit)
  checkSize(reader, limit)
  return tag
}

function checkSize(reader: Reader, limit: number): void {
  if (reader.offset > limit) throw new CodecError(`NBT is larger than ${MAX_NBT_BYTES} bytes`)
}

function readTag(reader: Reader, id: number, depth: number, limit: number): Tag {
  if (depth > MAX_DEPTH) throw new CodecError(`NBT is nested more than ${MAX_DEPTH} deep`)
  checkSize(reader, limit)
  switch (id) {
    case TagId.byte:
      return byte(reader.i8())
    case TagId.short:
      return short(reader.i16())
    case TagId.int:
      return reader.i32()
    case TagId.long:
      return reader.i64()
    case TagId.float:
      return float(reader.f32())
    case TagId.double:
      return double(reader.f64())
    case TagId.byteArray:
      return new Int8Array(reader.bytes(reader.count(reader.i32())))
    case TagId.string:
      return readNbtString(reader)
    case TagId.list: {
      const entryId = reader.u8()
      const list: Tag[] = []
      for (let left = reader.count(reader.i32()); left > 0; left--)
        list.push(readTag(reader, entryId, depth + 1, limit))
      if (list.length === 0 && entryId !== TagId.end) emptyListTypes.set(list, entryId)
      return list
    }
    case TagId.compound: {
      // No prototype, so that a peer's `__proto__` or `constructor` is a key like any other.
      const compound = Object.create(null) as Compound
      for (let memberId = reader.u8(); memberId !== TagId.end; memberId = reader.u8()) {
        compound[readNbtString(reader)] = readTag(reader, memberId, depth + 1, limit)
      }
      return compound
    }
    case TagId.intArray: {
      const source = reader.bytes(reader.count(reader.i32()) * 4)
      return new Int32Array(source.length / 4).map((_, index) => source.readInt32BE(index * 4))
    }
    case TagId.longArray:
      return reader.longArray(reader.i32())
    default:
      throw new CodecError(`${id} is not an NBT type`)
  }
}
