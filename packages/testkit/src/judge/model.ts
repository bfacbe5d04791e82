import type { GameData } from '../game/game-data'
import { withoutNamespace } from '../game/names'
import { toPlain, type Tag } from '../game/nbt'
import type { Untyped } from '../game/sources'
import { spawnedType } from '../game/spawns'
import { tagsOfPacket } from '../game/tags'
import { vanillaRegistries } from '../game/vanilla-registries'
import { V } from '../game/versions'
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
  readonly hasSkyLight: boolean
}

/** Before 1.16 these are all there are. */
export const NUMBERED_WORLDS: Readonly<Record<string, number>> = { overworld: 0, the_nether: -1, the_end: 1 }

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
    if (name === 'compress' || name === 'set_compression') this.compressionThreshold = params.threshold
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
      case 'destroy_entity':
        return void this.entities.delete(params.entityId)
      case 'entity_destroy':
        return params.entityIds.forEach((id: number) => this.entities.delete(id))
      case 'player_info':
        for (const { uuid, player, name: playerName = player?.name } of params.data) {
          if (params.action === 'remove_player') this.tabList.delete(uuid)
          else if (playerName !== undefined) this.tabList.set(uuid, playerName)
        }
        return
      case 'player_remove':
        return params.players.forEach((uuid: string) => this.tabList.delete(uuid))
    }
    const type = spawnedType(this.game, name, params)
    if (type) this.entities.set(params.entityId, type)
  }

  private readCodec(codec: Tag): void {
    this.arriving = new Map()
    if (this.game.protocol < V.v1_16_2) {
      const { dimension } = toPlain(codec) ?? {}
      const types: Untyped[] = Array.isArray(dimension) ? dimension : []
      const entries = types.map((body, id) => ({ id, name: withoutNamespace(`${body.name}`), body }))
      return void this.arriving.set('dimension_type', entries)
    }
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

  private readTags(params: Params): void {
    for (const [registry, tags] of tagsOfPacket(params)) {
      this.tags.set(registry, tags)
      this.staleTags.delete(registry)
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
    const numbered = Object.keys(NUMBERED_WORLDS).find((name) => NUMBERED_WORLDS[name] === params.dimension)
    const world = withoutNamespace(worldState?.name ?? params.worldName ?? numbered ?? '')
    this.levelIsNew = world !== this.world
    if (!this.levelIsNew) return
    this.world = world
    this.clearLevel()
    const body = this.dimensionBody(params)
    const bounds = this.game.protocol < V.v1_17 ? { minY: 0, height: 256 } : { minY: body?.min_y, height: body?.height }
    this.dimension = body && { world, ...bounds, hasSkyLight: Boolean(body.has_skylight) }
    if (this.playerId !== undefined) this.entities.set(this.playerId, 'player')
  }

  private dimensionBody(params: Params): Untyped {
    if (this.game.protocol < V.v1_16) return { has_skylight: params.dimension === 0 }
    if (hasInlineDimension(this.game.protocol)) return toPlain(params.dimension)
    return this.entry('dimension_type', dimensionTypeOf(params))?.body
  }

  private clearLevel(): void {
    this.entities.clear()
    this.chunks.clear()
  }
}

/** Whether join and respawn packets hold the body of their dimension type. */
export const hasInlineDimension = (protocol: number): boolean => protocol >= V.v1_16_2 && protocol < V.v1_19

/** The dimension type in a join or respawn packet: a name before 1.20.5, an id after. */
export const dimensionTypeOf = ({ worldState, worldType, dimension }: Params): string | number =>
  worldState ? worldState.dimension : withoutNamespace(worldType ?? dimension)
