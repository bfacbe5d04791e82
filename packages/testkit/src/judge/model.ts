import type { GameData } from '../game/game-data'
import { withoutNamespace } from '../game/names'
import { toPlain, type Tag } from '../game/nbt'
import type { Untyped } from '../game/sources'
import { vanillaRegistries } from '../game/vanilla-registries'
import type { Packet, Params } from '../schema/codec'
import type { ClientChunk } from './chunk'

export interface RegistryEntry {
  readonly id: number
  readonly name: string
  /** Absent where the server sent none and the game has none built in. */
  readonly body?: Untyped
}

export interface Dimension {
  readonly world: string
  readonly minY: number
  readonly height: number
}

/** What the server has told the client so far, which both of them know. Names have no namespace. */
export class SessionModel {
  /** Empty until the first registries take effect. */
  registries = new Map<string, RegistryEntry[]>()
  /** Registry name to tag name to ids. */
  readonly tags = new Map<string, Map<string, number[]>>()
  /** Entity id to type name. */
  readonly entities = new Map<number, string>()
  /** UUID to player name. */
  readonly tabList = new Map<string, string>()
  /** By `x,z`. Only a client keeps them. */
  readonly chunks = new Map<string, ClientChunk>()
  /** Negative while packets travel uncompressed. */
  compressionThreshold = -1
  playerId?: number
  /** Unset before the join packet, and where that named an unknown dimension type. */
  dimension?: Dimension
  /** Whether the latest join or respawn made a new level. */
  levelIsNew = false
  private world?: string
  private arriving = new Map<string, RegistryEntry[]>()
  /** The synced registries whose tags date from before the current configuration. */
  private staleTags = new Set<string>()

  constructor(private readonly game: GameData) {}

  entry(registry: string, idOrName: number | string): RegistryEntry | undefined {
    return this.registries.get(registry)?.find(({ id, name }) => id === idOrName || name === idOrName)
  }

  hasTag(registry: string, tag: string): boolean {
    return this.tags.get(registry)?.has(withoutNamespace(tag)) ?? false
  }

  /** Takes in a clientbound packet. */
  update({ state, name, params }: Packet): void {
    if (name === 'compress') this.compressionThreshold = params.threshold
    if (state !== 'configuration' && state !== 'play') return
    switch (name) {
      case 'registry_data':
        return params.codec ? this.readCodec(params.codec) : this.readRegistry(params)
      case 'tags':
        return this.readTags(params)
      case 'finish_configuration':
        return this.adoptRegistries()
      case 'start_configuration':
        this.playerId = this.dimension = this.world = undefined
        this.staleTags = new Set(this.registries.keys())
        this.tabList.clear()
        return this.clearLevel()
      case 'login':
        if (params.dimensionCodec) this.readCodec(params.dimensionCodec)
        this.adoptRegistries()
        this.playerId = params.entityId
        this.world = undefined
        return this.enterWorld(params)
      case 'respawn':
        return this.enterWorld(params)
      case 'spawn_entity': {
        const type = this.game.entities[params.type]?.name
        return void (type && this.entities.set(params.entityId, type))
      }
      case 'named_entity_spawn':
        return void this.entities.set(params.entityId, 'player')
      case 'spawn_entity_experience_orb':
        return void this.entities.set(params.entityId, 'experience_orb')
      case 'entity_destroy':
        return params.entityIds.forEach((id: number) => this.entities.delete(id))
      case 'player_info':
        for (const { uuid, player } of params.data) if (player) this.tabList.set(uuid, player.name)
        return
      case 'player_remove':
        return params.players.forEach((uuid: string) => this.tabList.delete(uuid))
    }
  }

  private readCodec(codec: Tag): void {
    this.arriving = new Map()
    for (const [registry, content] of Object.entries<Untyped>(toPlain(codec) ?? {})) {
      const listed: Untyped[] = Array.isArray(content?.value) ? content.value : []
      const entries = listed.map(({ id, name, element }) => ({ id, name: withoutNamespace(`${name}`), body: element }))
      this.arriving.set(withoutNamespace(registry), entries)
    }
  }

  private readRegistry({ id, entries }: Params): void {
    const registry = withoutNamespace(id)
    if (!this.arriving.has(registry)) this.arriving.set(registry, [])
    const known = this.arriving.get(registry)!
    for (const { key, value } of entries) {
      const name = withoutNamespace(key)
      const body: Tag | undefined = value ?? vanillaRegistries(this.game.version).get(registry)?.get(name)
      known.push({ id: known.length, name, body: body && toPlain(body) })
    }
  }

  private readTags({ tags: registries }: Params): void {
    for (const { tagType, tags } of registries) {
      const byName = tags.map(({ tagName, entries }: Params) => [withoutNamespace(tagName), entries])
      this.tags.set(withoutNamespace(tagType), new Map(byName))
      this.staleTags.delete(withoutNamespace(tagType))
    }
  }

  /** A configuration without registries keeps the old ones. New ones start without the tags of the old. */
  private adoptRegistries(): void {
    if (this.arriving.size === 0) return
    for (const registry of this.staleTags) this.tags.delete(registry)
    this.staleTags.clear()
    this.registries = this.arriving
    this.arriving = new Map()
  }

  private enterWorld(params: Params): void {
    const { worldState } = params
    const world = withoutNamespace(worldState?.name ?? params.worldName)
    this.levelIsNew = world !== this.world
    if (!this.levelIsNew) return
    this.world = world
    this.clearLevel()
    const body = this.entry('dimension_type', dimensionTypeOf(params))?.body
    this.dimension = body && { world, minY: body.min_y, height: body.height }
    if (this.playerId !== undefined) this.entities.set(this.playerId, 'player')
  }

  private clearLevel(): void {
    this.entities.clear()
    this.chunks.clear()
  }
}

/** The dimension type in a join or respawn packet: a name before 1.20.5, an id after. */
export const dimensionTypeOf = ({ worldState, worldType, dimension }: Params): string | number =>
  worldState ? worldState.dimension : withoutNamespace(worldType ?? dimension)
