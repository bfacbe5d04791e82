import { CodecError } from '../codec/errors'
import type { Reader } from '../codec/reader'
import type { Writer } from '../codec/writer'
import { bitsFor, fillsLongs, longsFor, pack, packSpanning, spanningLongsFor } from './packing'
import { unpackInto, unpackSpanningInto, type Integers } from './packing'

/** A section's blocks or biomes. Translating one touches its palette only; the packed indexes are shared. */
export interface Paletted<Entry> {
  palette: Entry[]
  /** The width of an index; 0 when every cell holds the palette's first entry. */
  bits: number
  indexes: Buffer
  /** What `cellsOf` and `usesOf` have worked out, so that all steps together do it once. */
  cells?: Uint16Array
  uses?: Uint16Array
}

/** How one kind of container is sent to or by one peer. */
export interface PaletteFormat<Entry> {
  readonly cells: number
  /** The widths that come with a palette. Wider containers hold registry ids. */
  readonly minBits: number
  readonly maxBits: number
  readonly lengthPrefixed: boolean
  /** Until 1.16 values lay across longs. */
  readonly spanning?: boolean
  /** Until 1.18 a container of one entry had indexes like any other. */
  readonly alwaysIndexed?: boolean
  /** Until 1.13 a container of ids had a palette too, of no entries. */
  readonly emptyPalette?: boolean
  registrySize(): number
  entryOf(id: number): Entry
  idOf(entry: Entry): number
}

export const BLOCKS_PER_SECTION = 4096
export const MIN_BLOCK_BITS = 4

/** 26.1 has some 30,000 block states. */
const MAX_ID_BITS = 20

export function filledWith<Entry>(entry: Entry): Paletted<Entry> {
  return { palette: [entry], bits: 0, indexes: Buffer.alloc(0) }
}

export function fromCells<Entry>(palette: Entry[], cells: Uint16Array, minBits: number): Paletted<Entry> {
  const bits = Math.max(bitsFor(palette.length), minBits)
  return { palette, bits, indexes: pack(cells, bits), cells }
}

/** Each cell's position in the palette: x runs fastest, then z, then y. */
export function cellsOf(container: Paletted<unknown>, count = BLOCKS_PER_SECTION): Uint16Array {
  return (container.cells ??= unpackInto(new Uint16Array(count), container.indexes, container.bits))
}

/** How many of a section's blocks each entry of the palette stands for. */
export function usesOf(blocks: Paletted<unknown>): Uint16Array {
  if (blocks.uses) return blocks.uses
  const cells = cellsOf(blocks)
  const uses = new Uint16Array(blocks.palette.length)
  for (let start = 0, end = 0; start < cells.length; start = end) {
    const index = cells[start]
    while (end < cells.length && cells[end] === index) end++
    if (index >= uses.length) throw new CodecError(`a block is entry ${index} of a palette of ${uses.length}`)
    uses[index] += end - start
  }
  return (blocks.uses = uses)
}

export function readPaletted<Entry>(reader: Reader, format: PaletteFormat<Entry>): Paletted<Entry> {
  const sentBits = reader.u8()
  if (sentBits > MAX_ID_BITS) throw new CodecError(`a palette claims ${sentBits} bits for each cell`)
  const bits = sentBits === 0 && !format.alwaysIndexed ? 0 : Math.max(sentBits, format.minBits)
  const palette: Entry[] = []
  if (bits <= format.maxBits || format.emptyPalette) {
    for (let left = bits === 0 ? 1 : reader.count(reader.varint()); left > 0; left--) {
      palette.push(format.entryOf(reader.varint()))
    }
  }
  const spans = format.spanning && !fillsLongs(bits)
  const longs = (spans ? spanningLongsFor : longsFor)(format.cells, bits)
  const sentLongs = format.lengthPrefixed ? reader.varint() : longs
  if (sentLongs !== longs) throw new CodecError(`a ${bits}-bit palette has ${sentLongs} longs, not ${longs}`)
  const indexes = reader.bytes(longs * 8)
  if (bits > format.maxBits)
    return fromIds((spans ? unpackSpanningInto : unpackInto)(new Int32Array(format.cells), indexes, bits), format)
  if (!spans) return { palette, bits, indexes }
  const cells = unpackSpanningInto(new Uint16Array(format.cells), indexes, bits)
  return { palette, bits, indexes: pack(cells, bits), cells }
}

/** For each id its position in the palette being built, plus one. All zeros between calls. */
let positions: Uint16Array | undefined

/** Takes ids of at most `MAX_ID_BITS` bits. */
export function fromIds<Entry>(
  ids: Integers,
  format: Pick<PaletteFormat<Entry>, 'entryOf' | 'minBits'>,
): Paletted<Entry> {
  const known = (positions ??= new Uint16Array(2 ** MAX_ID_BITS))
  const distinct: number[] = []
  const cells = new Uint16Array(ids.length)
  for (let cell = 0; cell < ids.length; cell++) {
    const id = ids[cell]
    if (known[id] === 0) known[id] = distinct.push(id)
    cells[cell] = known[id] - 1
  }
  for (const id of distinct) known[id] = 0
  const palette = distinct.map((id) => format.entryOf(id))
  return fromCells(palette, cells, format.minBits)
}

export function writePaletted<Entry>(writer: Writer, container: Paletted<Entry>, format: PaletteFormat<Entry>): void {
  const { palette } = container
  const bits = container.bits === 0 && format.alwaysIndexed ? format.minBits : container.bits
  const packed = format.spanning ? packSpanning : pack
  let { indexes } = container
  if (bits <= format.maxBits) {
    writer.u8(bits)
    if (bits > 0) writer.varint(palette.length)
    for (const entry of palette) writer.varint(format.idOf(entry))
    if (bits !== container.bits || (format.spanning && !fillsLongs(bits)))
      indexes = packed(cellsOf(container, format.cells), bits)
  } else {
    // The receiver takes the width from the size of its own registry, whatever the packet says.
    const idBits = bitsFor(format.registrySize())
    const ids = palette.map((entry) => format.idOf(entry))
    writer.u8(idBits)
    if (format.emptyPalette) writer.varint(0)
    indexes = packed(
      new Int32Array(cellsOf(container, format.cells)).map((index) => ids[index]),
      idBits,
    )
  }
  if (format.lengthPrefixed) writer.varint(indexes.length / 8)
  writer.rest(indexes)
}
