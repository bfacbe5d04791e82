import { CodecError } from '../codec/errors'
import { MAX_DEPTH } from '../codec/limits'
import type { Writer } from '../codec/writer'
import { writeNbtString } from './modified-utf8'
import { asNumber, emptyListTypes, TagId, tagIdOf, type Compound, type Tag } from './tag'

export function writeRoot(writer: Writer, tag: Tag | undefined, named: boolean): void {
  if (tag === undefined) return writer.u8(TagId.end)
  const id = tagIdOf(tag)
  writer.u8(id)
  if (named) writer.u16(0)
  writeTag(writer, id, tag, 0)
}

function writeList(writer: Writer, list: Tag[], depth: number): void {
  const firstId = list.length > 0 ? tagIdOf(list[0]) : (emptyListTypes.get(list) ?? TagId.end)
  const id = list.every((entry) => tagIdOf(entry) === firstId) ? firstId : TagId.compound
  writer.u8(id)
  writer.i32(list.length)
  for (const entry of list) writeTag(writer, id, tagIdOf(entry) === id ? entry : { '': entry }, depth + 1)
}

function writeCompound(writer: Writer, compound: Compound, depth: number): void {
  for (const name in compound) {
    const member = compound[name]
    if (member === undefined) continue
    const id = tagIdOf(member)
    writer.u8(id)
    writeNbtString(writer, name)
    writeTag(writer, id, member, depth + 1)
  }
  writer.u8(TagId.end)
}

function writeTag(writer: Writer, id: number, tag: Tag, depth: number): void {
  if (depth > MAX_DEPTH) throw new CodecError(`NBT is nested more than ${MAX_DEPTH} deep`)
  switch (id) {
    case TagId.byte:
      return writer.i8(asNumber(tag) as number)
    case TagId.short:
      return writer.i16(asNumber(tag) as number)
    case TagId.int:
      return writer.i32(tag as number)
    case TagId.long:
      return writer.i64(tag as bigint)
    case TagId.float:
      return writer.f32(asNumber(tag) as number)
    case TagId.double:
      return writer.f64(asNumber(tag) as number)
    case TagId.string:
      return writeNbtString(writer, tag as string)
    case TagId.list:
      return writeList(writer, tag as Tag[], depth)
    case TagId.compound:
      return writeCompound(writer, tag as Compound, depth)
    default:
      writer.i32((tag as Int8Array).length)
      for (const entry of tag as Int8Array | Int32Array | BigInt64Array) {
        if (typeof entry === 'bigint') writer.i64(entry)
        else if (id === TagId.intArray) writer.i32(entry)
        else writer.i8(entry)
      }
  }
}
