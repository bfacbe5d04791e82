/** Stacks inside plugin messages, which carried trades and books until 1.14. */
import type { Reader } from '../codec/reader'
import type { Writer } from '../codec/writer'
import type { Leg } from '../leg'
import { itemCodecs } from './codecs'
import { before } from './end'
import type { Item } from './item'

export function readStack(reader: Reader, sender: Leg): Item | undefined {
  if (!before(sender, '1.13.2')) {
    if (!reader.bool()) return undefined
    const type = sender.nameOf('item', reader.varint())
    return itemCodecs.nbtItem.decode({ type, count: reader.i8(), tag: reader.optionalNamedNbt() }, sender)
  }
  const id = reader.i16()
  if (id < 0) return undefined
  const isNumbered = before(sender, '1.13')
  const body = { count: reader.i8(), damage: isNumbered ? reader.i16() : 0, tag: reader.optionalNamedNbt() }
  return itemCodecs[isNumbered ? 'numberedItem' : 'shortIdItem'].decode({ id, body }, sender)
}

export function writeStack(writer: Writer, item: Item | undefined, receiver: Leg): void {
  const { id, body } = itemCodecs[before(receiver, '1.13') ? 'numberedItem' : 'shortIdItem'].encode(item, receiver)
  if (before(receiver, '1.13.2')) writer.i16(id)
  else {
    writer.bool(body !== undefined)
    if (body) writer.varint(id)
  }
  if (!body) return
  writer.i8(body.count)
  if (before(receiver, '1.13') && 'damage' in body) writer.i16(body.damage as number)
  writer.optionalNamedNbt(body.tag)
}
