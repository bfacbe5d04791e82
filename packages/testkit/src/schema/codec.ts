import { load, type Untyped } from '../game/sources'
import { perVersion, type PeerVersion } from '../game/versions'
import { correctedSchema } from './corrections'
import { GUARD, readVarInt, STRICT_DATATYPES, varIntBytes } from './datatypes'
import { typeAt, type Direction, type Schema, type SchemaType, type State, type Types } from './editing'

/** A packet's fields, as minecraft-protocol names them. */
export type Params = Record<string, Untyped>

export interface Packet {
  readonly state: State
  readonly name: string
  readonly params: Params
  /** The id and the body, uncompressed. */
  readonly bytes: Buffer
}

export const STATES: readonly State[] = ['handshaking', 'status', 'login', 'configuration', 'play']
export const DIRECTIONS: readonly Direction[] = ['toClient', 'toServer']

interface PacketTable {
  names: Map<number, string>
  ids: Map<string, number>
  types: Types
}

/** minecraft-protocol's parser and serialiser over the corrected schema of one version. */
export class PacketCodec {
  readonly schema: Schema
  private readonly tables = new Map<string, PacketTable>()
  private compiled: Untyped

  constructor(readonly version: PeerVersion) {
    this.schema = correctedSchema(version)
    for (const state of STATES) {
      for (const direction of DIRECTIONS) this.tables.set(`${state}_${direction}`, this.readTable(state, direction))
    }
  }

  packetNames(state: State, direction: Direction): string[] {
    return [...this.table(state, direction).ids.keys()]
  }

  has(state: State, direction: Direction, name: string): boolean {
    return this.table(state, direction).ids.has(name)
  }

  /** The name that a packet's id has, without reading its body. */
  nameOf(state: State, direction: Direction, bytes: Buffer): string | undefined {
    return this.table(state, direction).names.get(bytes[0] < 0x80 ? bytes[0] : this.longId(bytes))
  }

  typeOf(state: State, direction: Direction, name: string): SchemaType {
    const type = this.table(state, direction).types[name]
    if (!type) throw new Error(`${this.version.name} has no ${state} packet ${name} ${direction}`)
    return type
  }

  /** Throws unless the bytes are exactly one packet. */
  decode(state: State, direction: Direction, bytes: Buffer): Packet {
    const name = this.nameOf(state, direction, bytes)
    if (!name) throw new Error(`no ${state} packet starts with 0x${bytes.toString('hex', 0, 1)}`)
    // A copy also because the reader of equipment lists clears bits in its input.
    const guarded = Buffer.concat([bytes, GUARD])
    const start = readVarInt(guarded, 0).size
    let body: { value?: Params; size: number }
    try {
      body = this.proto().read(guarded, start, `${state}_${direction}_${name}`)
    } catch (cause) {
      const { partialReadError, code, message } = cause as Untyped
      const cutShort = partialReadError || code === 'ERR_OUT_OF_RANGE' || code === 'ERR_BUFFER_OUT_OF_BOUNDS'
      throw new Error(cutShort ? 'the packet ends before its last field' : message, { cause })
    }
    const surplus = bytes.length - start - body.size
    if (surplus < 0) throw new Error('the packet ends before its last field')
    if (surplus > 0) throw new Error(`${surplus} bytes are left after the last field`)
    return { state, name, params: body.value ?? {}, bytes }
  }

  encode(state: State, direction: Direction, name: string, params: Params = {}): Buffer {
    this.typeOf(state, direction, name)
    const id = varIntBytes(this.table(state, direction).ids.get(name)!)
    const type = `${state}_${direction}_${name}`
    try {
      // Zeroed, because the writer of inline registry entries skips their marker byte.
      const bytes = Buffer.alloc(id.length + this.proto().sizeOf(params, type))
      this.proto().write(params, bytes, id.copy(bytes), type)
      return bytes
    } catch (cause) {
      throw new Error(`Cannot write ${name} for ${this.version.name}: ${(cause as Error).message}`, { cause })
    }
  }

  private longId(bytes: Buffer): number {
    return bytes.subarray(0, 5).some((byte) => byte < 0x80) ? readVarInt(bytes, 0).value : -1
  }

  private table(state: State, direction: Direction): PacketTable {
    return this.tables.get(`${state}_${direction}`)!
  }

  /** Also moves the state's helper types among the shared ones, so that one compilation serves all states. */
  private readTable(state: State, direction: Direction): PacketTable {
    const table: PacketTable = { names: new Map(), ids: new Map(), types: {} }
    const own = this.schema[state]?.[direction].types
    if (!own) return table
    for (const [id, name] of Object.entries<string>(typeAt(own, 'packet.name')[1].mappings)) {
      const typeName = typeAt(own, `packet.params.${name}`)
      table.names.set(Number(id), name)
      table.ids.set(name, Number(id))
      table.types[name] = typeName === 'void' ? ['container', []] : (own[typeName] ?? this.schema.types[typeName])
    }
    for (const [name, type] of Object.entries(own)) if (!name.startsWith('packet')) this.schema.types[name] = type
    return table
  }

  private proto(): Untyped {
    if (this.compiled) return this.compiled
    const types = Object.entries(this.schema.types).filter(([name, type]) => type !== 'native' && !/^packet/.test(name))
    for (const [prefix, table] of this.tables) {
      for (const [name, type] of Object.entries(table.types)) types.push([`${prefix}_${name}`, type])
    }
    const strictLengths = JSON.stringify(Object.fromEntries(types)).replaceAll(
      '"countType":"varint"',
      '"countType":"lengthVarint"',
    )
    const compiler = new (load('protodef').Compiler.ProtoDefCompiler)()
    compiler.addTypes(load('minecraft-protocol/src/datatypes/compiler-minecraft'))
    compiler.addTypesToCompile(JSON.parse(strictLengths))
    load('prismarine-nbt').addTypesToCompiler('big', compiler)
    compiler.addTypes(STRICT_DATATYPES)
    // The library's own tag name reader is of a kind that would win over ours.
    for (const part of [compiler.readCompiler, compiler.writeCompiler, compiler.sizeOfCompiler]) {
      delete part.context.nbtTagName
    }
    return (this.compiled = compiler.compileProtoDefSync())
  }
}

export const packetCodec = perVersion((version) => new PacketCodec(version))
