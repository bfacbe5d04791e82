import { CodecError } from '../codec/errors'
import type { Reader } from '../codec/reader'
import type { Writer } from '../codec/writer'
import { bitsFor, longsFor, pack, unpack } from './packing'

/** A section's blocks or biomes. Translating one touches its palette only; the packed indexes are shared. */
export interface Paletted<Entry> {
  palette: Entry[]
  /** The width of an index; 0 when every cell holds the palette's first entry. */
  bits: number
  indexes: Buffer
}

/** How one kind of container is sent to or by one peer. */
export interface PaletteFormat<Entry> {
  readonly cells: number
  /** The widths that come with a palette. Wider containers hold registry ids. */
  readonly minBits: number
  readonly maxBits: number
  readonly lengthPrefixed: boolean
  registrySize(): number
  entryOf(id: number): Entry
  idOf(entry: Entry): number
}

const MAX_ID_BITS = 31

export function filledWith<Entry>(entry: Entry): Paletted<Entry> {
  return { palette: [entry], bits: 0, indexes: Buffer.alloc(0) }
}

export function readPaletted<Entry>(reader: Reader, format: PaletteFormat<Entry>): Paletted<Entry> {
  const sentBits = reader.u8()
  if (sentBits > MAX_ID_BITS) throw new CodecError(`a palette claims ${sentBits} bits for each cell`)
  const bits = sentBits === 0 ? 0 : Math.max(sentBits, format.minBits)
  const palette: Entry[] = []
  if (bits <= format.maxBits) {
    for (let left = bits === 0 ? 1 : reader.count(reader.varint()); left > 0; left--) {
      palette.push(format.entryOf(reader.varint()))
    }
  }
  const longs = longsFor(format.cells, bits)
  const sentLongs = format.lengthPrefixed ? reader.varint() : longs
  if (sentLongs !== longs) throw new CodecError(`a ${bits}-bit palette has ${sentLongs} longs, not ${longs}`)
  const indexes = reader.bytes(longs * 8)
  return bits <= format.maxBits ? { palette, bits, indexes } : fromIds(unpack(indexes, bits, format.cells), format)
}

function fromIds<Entry>(ids: Int32Array, format: PaletteFormat<Entry>): Paletted<Entry> {
  const indexById = new Map<number, number>()
  for (const id of ids) if (!indexById.has(id)) indexById.set(id, indexById.size)
  const bits = Math.max(bitsFor(indexById.size), format.minBits)
  const indexes = ids.map((id) => indexById.get(id) as number)
  return { palette: [...indexById.keys()].map((id) => format.entryOf(id)), bits, indexes: pack(indexes, bits) }
}

export function writePaletted<Entry>(writer: Writer, container: Paletted<Entry>, format: PaletteFormat<Entry>): void {
  const { palette, bits } = container
  let { indexes } = container
  if (bits <= format.maxBits) {
    writer.u8(bits)
    if (bits > 0) writer.varint(palette.length)
    for (const entry of palette) writer.varint(format.idOf(entry))
  } else {
    // The receiver takes the width from the size of its own registry, whatever the packet says.
    const idBits = bitsFor(format.registrySize())
    const ids = palette.map((entry) => format.idOf(entry))
    writer.u8(idBits)
    indexes = pack(
      unpack(indexes, bits, format.cells).map((index) => ids[index]),
      idBits,
    )
  }
  if (format.lengthPrefixed) writer.varint(indexes.length / 8)
  writer.rest(indexes)
}
