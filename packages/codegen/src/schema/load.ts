/** Reads minecraft-data's protodef JSON into our model. */
import type { Release } from '../releases'
import { holder, holderSet, option, typeOf } from './build'
import { mapValues, rootName, type BitField, type Direction, type Length, type Schema, type Type } from './model'

type Source = string | [string, unknown]
type SourceTypes = Record<string, Source>
type SourceProtocol = { types: SourceTypes } & Record<string, Record<string, { types: SourceTypes } | undefined>>

/** The union of the options that protodef's parameterised types take. */
interface Options {
  type: Source
  count?: string | number
  countType?: string
  countFor: string
  compareTo: string
  fields: SourceTypes
  default?: Source
  mappings: Record<string, string>
  flags: string[]
  endVal: number
  otherwise: { type: Source }
}

const STATES = ['handshaking', 'status', 'login', 'configuration', 'play']
const DIRECTIONS: Record<Direction, string> = { clientbound: 'toClient', serverbound: 'toServer' }

const OUR_NAMES: Record<string, string> = {
  UUID: 'uuid',
  restBuffer: 'rest',
  optvarint: 'varint',
  anonymousNbt: 'nbt',
  anonOptionalNbt: 'optionalNbt',
  nbt: 'namedNbt',
  optionalNbt: 'optionalNamedNbt',
  compressedNbt: 'gzippedNbt',
}

function lengthOf({ count, countType }: Options): Length {
  if (countType) return { prefix: countType }
  return typeof count === 'number' ? { fixed: count } : { field: String(count) }
}

function convert(source: Source, known: SourceTypes): Type {
  if (typeof source === 'string') return typeOf(OUR_NAMES[source] ?? source)
  const [kind, argument] = source
  const options = argument as Options
  const inner = (type: Source): Type => convert(type, known)
  const base = options.type as string
  switch (kind) {
    case 'container': {
      const fields = (argument as { name?: string; type: Source }[]).flatMap(({ name, type }) => {
        const converted = inner(type)
        return !name && converted.kind === 'struct' ? converted.fields : [{ name, type: converted }]
      })
      return { kind: 'struct', fields }
    }
    case 'array':
      // Lists of bytes and longs are bulk data: they are copied, not read one by one.
      if (base === 'u8') return { kind: 'bytes', length: lengthOf(options) }
      if (base === 'i64' && options.countType === 'varint') return typeOf('longArray')
      return { kind: 'list', of: inner(options.type), length: lengthOf(options) }
    case 'buffer':
      return { kind: 'bytes', length: lengthOf(options) }
    case 'pstring':
      return typeOf('string')
    case 'option':
      return option(inner(argument as Source))
    case 'switch':
      return {
        kind: 'choice',
        on: options.compareTo,
        cases: mapValues(options.fields, inner),
        otherwise: inner(options.default ?? 'void'),
      }
    case 'mapper': {
      const names = Object.entries(options.mappings).map(([key, name]) => [Number(key), name] as const)
      return { kind: 'enum', base, names: Object.fromEntries(names) }
    }
    case 'bitfield':
      return {
        kind: 'bits',
        fields: (argument as BitField[]).map(({ name, size, signed }) => ({ name, size, signed })),
      }
    case 'bitflags':
      return { kind: 'flags', base, names: options.flags }
    case 'count':
      return { kind: 'count', base, of: options.countFor }
    case 'entityMetadataLoop':
      return { kind: 'terminated', of: inner(options.type), end: options.endVal }
    case 'topBitSetTerminatedArray':
      return { kind: 'continued', of: inner(options.type) }
    case 'registryEntryHolder':
      return holder(null, inner(options.otherwise.type))
    case 'registryEntryHolderSet':
      return holderSet(null)
    default:
      if (!known[kind] || known[kind] === 'native') throw new Error(`Unknown schema type ${kind}`)
      return inner(JSON.parse(JSON.stringify(known[kind]).replaceAll('$compareTo', options.compareTo)) as Source)
  }
}

export function loadSchema(release: Release): Schema {
  const protocol = release.files.protocol as SourceProtocol
  const schema: Schema = { release, packets: [], types: new Map() }
  const addNamedTypes = (types: SourceTypes, known: SourceTypes): void => {
    for (const [name, source] of Object.entries(types)) {
      if (source !== 'native' && !name.startsWith('packet')) schema.types.set(name, convert(source, known))
    }
  }
  addNamedTypes(protocol.types, protocol.types)
  for (const state of STATES) {
    for (const direction of ['clientbound', 'serverbound'] as const) {
      const local = protocol[state]?.[DIRECTIONS[direction]]?.types
      if (!local) continue
      const known = { ...protocol.types, ...local }
      addNamedTypes(local, known)
      const [ids, layouts] = (local.packet[1] as { type: [string, Options] }[]).map(({ type }) => type[1])
      for (const [id, name] of Object.entries(ids.mappings)) {
        const packet = { direction, state, id: Number(id), key: state === 'play' ? name : `${state}.${name}` }
        const layout = layouts.fields[name] as string
        schema.packets.push(packet)
        schema.types.set(rootName(packet), convert(layout === 'void' ? ['container', []] : known[layout], known))
      }
    }
  }
  return schema
}
