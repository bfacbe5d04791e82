import { messageOf } from '@viahost/core'
import { SpadesCodecError, type Reader, type Writer } from './bytes'
import { decodeClassicText, encodeClassicText, fitsCp437 } from './text'

export interface Codec<T> {
  /** The fewest bytes that a value takes. */
  readonly minSize: number
  read(reader: Reader): T
  write(writer: Writer, value: T): void
}

export type ValueOf<C> = C extends Codec<infer T> ? T : never

export function demand(condition: boolean, expected: string): asserts condition {
  if (!condition) throw new SpadesCodecError(`must be ${expected}`)
}

function integer(size: number, signed: boolean): Codec<number> {
  const min = signed ? -(2 ** (size * 8 - 1)) : 0
  const max = min + 2 ** (size * 8) - 1
  const expected = `an integer from ${min} to ${max}`
  return {
    minSize: size,
    read: (reader) => reader.buffer[signed ? 'readIntLE' : 'readUIntLE'](reader.skip(size), size),
    write(writer, value) {
      demand(Number.isInteger(value) && value >= min && value <= max, expected)
      const offset = writer.reserve(size)
      writer.buffer[signed ? 'writeIntLE' : 'writeUIntLE'](value, offset, size)
    },
  }
}

export const u8 = integer(1, false)
export const i8 = integer(1, true)
export const u32 = integer(4, false)
export const i32 = integer(4, true)

export const f32: Codec<number> = {
  minSize: 4,
  read: (reader) => reader.buffer.readFloatLE(reader.skip(4)),
  write(writer, value) {
    demand(typeof value === 'number', 'a number')
    const offset = writer.reserve(4)
    writer.buffer.writeFloatLE(value, offset)
  },
}

export const bool: Codec<boolean> = {
  minSize: 1,
  read: (reader) => reader.byte() !== 0,
  write: (writer, value) => u8.write(writer, value ? 1 : 0),
}

export const restBytes: Codec<Buffer> = {
  minSize: 0,
  read: (reader) => Buffer.from(reader.take()),
  write(writer, value) {
    demand(ArrayBuffer.isView(value), 'a Buffer')
    writer.put(value)
  },
}

function nameBytes(name: string): Buffer {
  demand(typeof name === 'string', 'a string')
  return encodeClassicText(name, !fitsCp437(name))
}

/** Runs to the end of the packet. Senders differ on the closing NUL; we write one. */
export const restText: Codec<string> = {
  minSize: 0,
  read: (reader) => decodeClassicText(reader.take()),
  write(writer, value) {
    writer.put(nameBytes(value))
    u8.write(writer, 0)
  },
}

export function paddedText(size: number): Codec<string> {
  return {
    minSize: size,
    read: (reader) => decodeClassicText(reader.take(size)),
    write(writer, value) {
      const bytes = nameBytes(value)
      demand(bytes.length <= size, `at most ${size} bytes long`)
      writer.put(Buffer.concat([bytes], size))
    },
  }
}

/** One byte, the first name in its lowest bit. */
export function bits<Name extends string>(...names: Name[]): Codec<Record<Name, boolean>> {
  return {
    minSize: 1,
    read(reader) {
      const byte = reader.byte()
      return Object.fromEntries(names.map((name, bit) => [name, (byte & (1 << bit)) !== 0])) as Record<Name, boolean>
    },
    write(writer, value) {
      const byte = names.reduce((sum, name, bit) => (value[name] ? sum | (1 << bit) : sum), 0)
      u8.write(writer, byte)
    },
  }
}

/** Errors gain the name of their field. */
export function struct<Shape extends Record<string, Codec<unknown>>>(
  shape: Shape,
): Codec<{ [Name in keyof Shape]: ValueOf<Shape[Name]> }> {
  const fields = Object.entries(shape)
  const inField = (name: string, cause: unknown): Error => new SpadesCodecError(`${name}: ${messageOf(cause)}`)
  return {
    minSize: fields.reduce((sum, [, codec]) => sum + codec.minSize, 0),
    read(reader) {
      const value: Record<string, unknown> = {}
      for (const [name, codec] of fields) {
        try {
          value[name] = codec.read(reader)
        } catch (error) {
          throw inField(name, error)
        }
      }
      return value as never
    },
    write(writer, value) {
      demand(typeof value === 'object' && value !== null, 'an object')
      for (const [name, codec] of fields) {
        try {
          codec.write(writer, value[name])
        } catch (error) {
          throw inField(name, error)
        }
      }
    },
  }
}

function listOf<T>(item: Codec<T>, max: number, counted: boolean): Codec<T[]> {
  const expected = `a list of at most ${max}`
  return {
    minSize: counted ? 1 : 0,
    read(reader) {
      const length = counted ? reader.byte() : Math.ceil(reader.remaining / item.minSize)
      demand(length <= max, expected)
      return Array.from({ length }, () => item.read(reader))
    },
    write(writer, items) {
      demand(Array.isArray(items) && items.length <= max, expected)
      if (counted) u8.write(writer, items.length)
      for (const value of items) item.write(writer, value)
    },
  }
}

/** Behind a count of one byte. */
export const countedList = <T>(item: Codec<T>, max: number): Codec<T[]> => listOf(item, max, true)
/** Items of one size, to the end of the packet. */
export const restList = <T>(item: Codec<T>, max: number): Codec<T[]> => listOf(item, max, false)

export interface Vector {
  x: number
  y: number
  z: number
}

/** From 0 to 255, but from 0 to 1 in a chat message. */
export interface Color {
  blue: number
  green: number
  red: number
}

export const vector: Codec<Vector> = struct({ x: f32, y: f32, z: f32 })
export const blockPosition: Codec<Vector> = struct({ x: i32, y: i32, z: i32 })
export const color: Codec<Color> = struct({ blue: u8, green: u8, red: u8 })
