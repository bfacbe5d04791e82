import type { Direction, PacketType, Version } from '@viahost/core'
import type { Layout } from './codec/layout'
import { generated } from './generated-files'
import { BlockStates, type BlockRow } from './registries/block-states'
import { Registry } from './registries/registry'

export type State = 'handshaking' | 'status' | 'login' | 'configuration' | 'play'

type PacketRow = [Direction, State, id: number, key: string, layout: string, registries: string[], values: string[]]

type SerializerPair = [canonical: string, sentAs: string]

interface VersionFile {
  protocol: number
  packets: PacketRow[]
  /** Table name to its file, which the versions with the same table share. */
  tables: Record<string, string | undefined>
}

interface RegistryFile {
  names: string[]
  spellings: Record<string, string>
}

/** One packet of one version. */
export class PacketInfo implements PacketType {
  private loaded: Layout | null = null
  readonly direction: Direction
  readonly state: State
  readonly id: number
  /** The name that steps use: `name` in play, `state.name` elsewhere. */
  readonly key: string
  readonly name: string
  /** Equal for two packets exactly when their layouts are. */
  readonly layoutId: string
  /** The registries and value codecs that the layout goes through. */
  readonly registries: readonly string[]
  readonly values: readonly string[]

  constructor(
    readonly version: Version,
    row: PacketRow,
  ) {
    ;[this.direction, this.state, this.id, this.key, this.layoutId, this.registries, this.values] = row
    this.name = this.key.slice(this.key.indexOf('.') + 1)
  }

  get layout(): Layout {
    if (this.loaded) return this.loaded
    const [module, name] = this.layoutId.split('/')
    return (this.loaded = generated<Record<string, Layout>>(`layouts/${module}.js`)[name])
  }
}

const tablesByFile = new Map<string, unknown>()

/** All that the generator knows of one version. Each table loads on first use. */
export class VersionData {
  readonly protocol: number
  readonly packets: readonly PacketInfo[]
  private readonly files: VersionFile['tables']
  private readonly byKey = { clientbound: new Map<string, PacketInfo>(), serverbound: new Map<string, PacketInfo>() }
  private readonly byId: Record<Direction, Partial<Record<State, PacketInfo[]>>> = { clientbound: {}, serverbound: {} }

  constructor(version: Version) {
    const { protocol, packets, tables } = generated<VersionFile>(`versions/${version.name}.json`)
    this.protocol = protocol
    this.files = tables
    this.packets = packets.map((row) => new PacketInfo(version, row))
    for (const packet of this.packets) {
      this.byKey[packet.direction].set(packet.key, packet)
      ;(this.byId[packet.direction][packet.state] ??= [])[packet.id] = packet
    }
  }

  packetById(direction: Direction, state: State, id: number): PacketInfo | undefined {
    return this.byId[direction][state]?.[id]
  }

  packetByKey(direction: Direction, key: string): PacketInfo | undefined {
    return this.byKey[direction].get(key)
  }

  /** The registries that are built into this version, rather than sent by its servers. */
  get registryNames(): string[] {
    return Object.keys(this.files).filter((name) => name !== 'block_state' && !/^entity_(data|serializers)$/.test(name))
  }

  registry(name: string): Registry | undefined {
    return this.table(
      name,
      ({ names, spellings }: RegistryFile) => new Registry(names, new Map(Object.entries(spellings))),
    )
  }

  get blockStates(): BlockStates | undefined {
    return this.table('block_state', (rows: BlockRow[]) => new BlockStates(rows))
  }

  /** For each entity type, the names of its data fields by index. */
  get entityData(): ReadonlyMap<string, readonly string[]> | undefined {
    return this.table('entity_data', (fields: Record<string, string[]>) => new Map(Object.entries(fields)))
  }

  /** Until 1.19.4, each of those fields' serializer, and the one that it is sent in. */
  get entitySerializers(): ReadonlyMap<string, readonly (SerializerPair | null)[]> | undefined {
    return this.table('entity_serializers', (rows: Record<string, SerializerPair[]>) => new Map(Object.entries(rows)))
  }

  private table<Content, Table>(name: string, build: (content: Content) => Table): Table | undefined {
    const file = Object.hasOwn(this.files, name) ? this.files[name] : undefined
    if (file === undefined) return undefined
    if (!tablesByFile.has(file)) tablesByFile.set(file, build(generated<Content>(file)))
    return tablesByFile.get(file) as Table
  }
}
