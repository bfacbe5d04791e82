import { serializerNames } from '../game/older-entity-data'
import type { Untyped } from '../game/sources'
import { perVersion, type PeerVersion } from '../game/versions'
import { packetCodec, type PacketCodec, type Params } from './codec'
import type { Direction, SchemaType, State } from './editing'
import type { Meaning } from './meaning'
import { meaningsByPath } from './meanings'

/** A schema type joined with its meaning, for code that walks values. */
export type Layout = { path: string; meaning: Meaning } & (
  | { kind: 'leaf'; type: string }
  | { kind: 'buffer'; size?: number }
  | { kind: 'named'; name: string; resolve(): Layout }
  | { kind: 'container'; fields: { name?: string; layout: Layout }[] }
  | { kind: 'array'; item: Layout; countField?: string; count?: number; mayBeEmpty: boolean }
  | { kind: 'option'; item: Layout }
  | { kind: 'switch'; compareTo: string; cases: Map<string, Layout>; otherwise?: Layout }
  | { kind: 'mapper'; names: string[] }
  | { kind: 'bitfield'; parts: { name: string; size: number; signed: boolean }[] }
  | { kind: 'bitflags'; flags: string[] }
  | { kind: 'holder'; idKey: string; inlineKey: string; inline: Layout }
  | { kind: 'set'; tagKey: string; idsKey: string }
)

/** Types that mean whatever the field that uses them means. */
const TRANSPARENT = new Set(['IDSet', 'ByteArray', 'optvarint', 'ContainerID', 'ChatTypesHolder'])

const ALIASES: Record<string, string> = {
  'SlotComponent.data': 'component',
  'UntrustedSlotComponent.data': 'component',
  'entityMetadataEntry.value': 'data',
  entityMetadataItem: 'data',
  'Particle.data': 'particle',
  particleData: 'particle',
}

export class Layouts {
  /** The paths with a meaning that the layouts built so far have. */
  readonly usedPaths = new Set<string>()
  private readonly meanings: Map<string, Meaning>
  private readonly codec: PacketCodec
  private readonly built = new Map<string, Layout>()

  constructor(version: PeerVersion) {
    this.codec = packetCodec(version)
    this.meanings = meaningsByPath(version.protocol)
  }

  ofPacket(state: State, direction: Direction, name: string): Layout {
    const path = `${direction === 'toClient' ? 'C' : 'S'}.${name}`
    return this.once(`${state}.${path}`, this.codec.typeOf(state, direction, name), path)
  }

  ofType(name: string): Layout {
    return this.once(name, this.codec.schema.types[name], name)
  }

  private once(key: string, type: SchemaType, path: string): Layout {
    if (!this.built.has(key)) this.built.set(key, this.build(type, path))
    return this.built.get(key)!
  }

  private build(type: SchemaType, rawPath: string, nameless = false): Layout {
    const path = ALIASES[rawPath] ?? rawPath
    const meaning = this.meanings.get(path)
    if (meaning) this.usedPaths.add(path)
    const common = { path, meaning: meaning ?? {} }
    const { types } = this.codec.schema
    if (typeof type === 'string') {
      if (type === 'restBuffer') return { ...common, kind: 'buffer' }
      if (TRANSPARENT.has(type)) return this.build(types[type], path)
      if (type === 'string' || typeof types[type] !== 'object') return { ...common, kind: 'leaf', type }
      return { ...common, kind: 'named', name: type, resolve: () => this.ofType(type) }
    }
    const [kind, options] = type
    switch (kind) {
      case 'container': {
        const fields = options.map(({ name, type: fieldType }: Untyped) => ({
          name,
          layout: name ? this.build(fieldType, `${path}.${name}`) : this.build(fieldType, path, true),
        }))
        return { ...common, kind, fields }
      }
      case 'array':
      case 'entityMetadataLoop':
      case 'topBitSetTerminatedArray': {
        const mayBeEmpty = kind !== 'topBitSetTerminatedArray'
        const length = typeof options.count === 'number' ? { count: options.count } : { countField: options.count }
        return { ...common, kind: 'array', item: this.build(options.type, path), ...length, mayBeEmpty }
      }
      case 'option':
        return { ...common, kind, item: this.build(options, path) }
      case 'lengthPrefixed':
        return this.build(options.type, path)
      case 'switch': {
        const cases = Object.entries<SchemaType>(options.fields).map(([key, branch]): [string, Layout] => {
          const name = (path === 'data' && serializerNames(this.codec.version.protocol)[Number(key)]) || key
          return [key, this.build(branch, nameless || /^(\d+|true|false)$/.test(name) ? path : `${path}.${name}`)]
        })
        const otherwise = options.default && this.build(options.default, path)
        return { ...common, kind, compareTo: options.compareTo, cases: new Map(cases), otherwise }
      }
      case 'mapper':
        return { ...common, kind, names: Object.values(options.mappings) }
      case 'bitfield':
        return { ...common, kind, parts: options }
      case 'bitflags':
        return { ...common, kind, flags: options.flags }
      case 'buffer':
        return { ...common, kind, size: options.count }
      case 'registryEntryHolder': {
        const inline = this.build(options.otherwise.type, `${path}.inline`)
        return { ...common, kind: 'holder', idKey: options.baseName, inlineKey: options.otherwise.name, inline }
      }
      case 'registryEntryHolderSet':
        return { ...common, kind: 'set', tagKey: options.base.name, idsKey: options.otherwise.name }
      default:
        // A switch that is told by its user what to compare.
        return this.build(['switch', { ...(types[kind] as Untyped)[1], ...options }], kind)
    }
  }
}

export const layouts = perVersion((version) => new Layouts(version))

/** The branch that a switch takes. `scopes` are the enclosing containers' values, innermost last. */
export function branchOf(layout: Layout & { kind: 'switch' }, scopes: readonly Params[]): Layout | undefined {
  const [field, ...members] = layout.compareTo.replaceAll('../', '').split('/')
  const compared = members.reduce((value, member) => value[member], scopes.findLast((scope) => field in scope)?.[field])
  return layout.cases.get(String(compared)) ?? layout.otherwise
}
