import type { TagContents } from '../game/tags'
import { registryCodec, registryPackets, vanillaRegistries, type RegistryContents } from '../game/vanilla-registries'
import { V, type VersionLike } from '../game/versions'
import type { JudgeOptions } from '../judge/judge'
import { hasInlineDimension, NUMBERED_WORLDS } from '../judge/model'
import { StrictServer } from '../judge/strict-peers'
import { sequenceOf } from '../rules/actions'
import { playerWindowSlots } from '../rules/inventory'
import type { Packet, Params } from '../schema/codec'
import { offlineUuid } from './client'
import { brandPayload, chunkPacket, EMPTY_STACK, emptyBlocks, lightFields, overworldHeight } from './contents'
import { requiredTags, tabListEntries, tagsPacket } from './contents'
import { ScriptedPeer, type Script, type ScriptOptions } from './peer'

export interface ScriptedServerOptions extends ScriptOptions, JudgeOptions {
  /** Announced during login; only a transport with frames compresses. */
  compressionThreshold?: number
  /** Vanilla's by default. */
  registries?: RegistryContents
  tags?: TagContents
  /** Sees each packet of the script before it goes out. It returns other fields, or null to leave the packet out. */
  edit?: (name: string, params: Params) => Params | null | undefined
}

const VIEW_DISTANCE = 10

/** A server that logs one player in, as vanilla does in offline mode, onto one chunk with a floor of stone. */
export class ScriptedServer extends ScriptedPeer<StrictServer> {
  readonly playerId = 1
  private player = { name: '', uuid: '' }
  private readonly registries: RegistryContents
  private world = 'overworld'
  private teleportId = 0

  constructor(
    version: VersionLike,
    private readonly options: ScriptedServerOptions = {},
  ) {
    super(new StrictServer(version, options), options)
    this.registries = options.registries ?? vanillaRegistries(version)
  }

  teleport(x: number, y: number, z: number): void {
    const flags = this.version.protocol < V.v1_20_5 ? 0 : {}
    this.play('position', { x, y, z, dx: 0, dy: 0, dz: 0, yaw: 0, pitch: 0, flags, teleportId: ++this.teleportId })
  }

  /** Respawns the player in the world whose dimension type has this name. */
  respawn(world = this.world): void {
    this.uninterrupted(() => {
      if (world === this.world && this.canSend('unload_chunk')) this.play('unload_chunk', { chunkX: 0, chunkZ: 0 })
      this.world = world
      this.play('respawn', { ...this.spawnInfo(), copyMetadata: 0 })
      this.sendLevel()
    })
  }

  /** Sends the player through configuration and into the world again. From 1.20.2. */
  reconfigure(): void {
    this.play('start_configuration')
  }

  protected readonly script: Script = {
    ping_start: () => {
      const version = { name: this.version.name, protocol: this.version.protocol }
      const status = { version, players: { max: 20, online: 0 }, description: { text: 'A scripted server' } }
      this.play('server_info', { response: JSON.stringify(status) })
    },
    'status.ping': ({ time }) => this.play('ping', { time }),
    login_start: ({ username }) => {
      this.player = { name: username, uuid: offlineUuid(username) }
      const threshold = this.options.compressionThreshold
      if (threshold !== undefined) this.play('compress', { threshold })
      this.play('success', { uuid: this.player.uuid, username, properties: [], strictErrorHandling: true })
      if (this.version.protocol < V.v1_20_2) this.joinWorld()
    },
    login_acknowledged: () => this.configure(),
    configuration_acknowledged: () => this.configure(),
    select_known_packs: ({ packs }) => {
      const agreed = packs.length === 1 && packs[0].id === 'core' && packs[0].version === this.version.name
      this.sendRegistries(!agreed || this.options.registries !== undefined)
    },
    finish_configuration: () => this.joinWorld(),
    ping_request: ({ id }) => this.play('ping_response', { id }),
    window_click: ({ windowId, action }) =>
      this.canSend('transaction') && this.play('transaction', { windowId, action, accepted: true }),
    block_dig: (_, packet) => this.acknowledge(packet),
    block_place: (_, packet) => this.acknowledge(packet),
    use_item: (_, packet) => this.acknowledge(packet),
  }

  private play(name: string, params: Params = {}): void {
    const edited = this.options.edit?.(name, params)
    if (edited !== null) this.send(name, edited ?? params)
  }

  private acknowledge(packet: Packet): void {
    const sequenceId = sequenceOf(packet)
    if (sequenceId !== undefined && this.version.protocol >= V.v1_19)
      this.play('acknowledge_player_digging', { sequenceId })
  }

  private sendBrandAndFeatures(): void {
    this.play('custom_payload', brandPayload(this.version.protocol, 'vanilla'))
    if (this.canSend('feature_flags')) this.play('feature_flags', { features: ['minecraft:vanilla'] })
  }

  private sendTags(): void {
    if (this.canSend('tags')) this.play('tags', tagsPacket(this.options.tags ?? requiredTags(this.version)))
  }

  private configure(): void {
    // An acknowledgement that was not asked for is the judge's business.
    if (this.judge.states.toClient !== 'configuration') return
    this.sendBrandAndFeatures()
    if (this.version.protocol < V.v1_20_5) return this.sendRegistries(true)
    this.play('select_known_packs', { packs: [{ namespace: 'minecraft', id: 'core', version: this.version.name }] })
  }

  private sendRegistries(withBodies: boolean): void {
    if (this.judge.states.toClient !== 'configuration') return
    for (const params of registryPackets(this.version.protocol, this.registries, withBodies)) {
      this.play('registry_data', params)
    }
    this.sendTags()
    this.play('finish_configuration')
  }

  /** Holds the fields under the names of every version; each version's writer takes its own. */
  private spawnInfo(): Params {
    const name = `minecraft:${this.world}`
    const common = { hashedSeed: 0n, isDebug: false, isFlat: true, portalCooldown: 0, previousGamemode: 255 }
    const dimension = [...(this.registries.get('dimension_type')?.keys() ?? [])].indexOf(this.world)
    if (this.version.protocol >= V.v1_20_5) {
      return { worldState: { ...common, dimension, name, gamemode: 'creative', seaLevel: 63 } }
    }
    return {
      ...common,
      worldType: name,
      dimension: this.dimensionField(),
      difficulty: 1,
      levelType: 'flat',
      worldName: name,
      gameMode: 1,
      gamemode: 1,
      previousGameMode: this.version.protocol < V.v1_17 ? 255 : -1,
    }
  }

  private dimensionField(): unknown {
    const { protocol } = this.version
    if (protocol < V.v1_16) return NUMBERED_WORLDS[this.world]
    if (!hasInlineDimension(protocol)) return `minecraft:${this.world}`
    return { ...this.registries.get('dimension_type')?.get(this.world), name: '' }
  }

  private joinWorld(): void {
    if (this.judge.states.toClient !== 'play') return
    const configuresInPlay = this.version.protocol < V.v1_20_2
    this.play('login', {
      ...this.spawnInfo(),
      entityId: this.playerId,
      isHardcore: false,
      worldNames: ['minecraft:overworld', 'minecraft:the_nether', 'minecraft:the_end'],
      dimensionCodec: configuresInPlay ? registryCodec(this.registries, this.version.protocol) : undefined,
      maxPlayers: 20,
      viewDistance: VIEW_DISTANCE,
      simulationDistance: VIEW_DISTANCE,
      reducedDebugInfo: false,
      enableRespawnScreen: true,
      doLimitedCrafting: false,
      enforcesSecureChat: false,
    })
    if (configuresInPlay) this.sendBrandAndFeatures()
    this.play('difficulty', { difficulty: 'easy', difficultyLocked: false })
    this.play('abilities', { flags: 0b1101, flyingSpeed: 0.05, walkingSpeed: 0.1 })
    this.play('held_item_slot', { slot: 0 })
    if (configuresInPlay) this.sendTags()
    const { name, uuid } = this.player
    this.play('player_info', tabListEntries(this.version.protocol, [{ uuid, name, gamemode: 1 }]))
    this.sendLevel()
  }

  private sendLevel(): void {
    const { protocol } = this.version
    const dimension = this.registries.get('dimension_type')?.get(this.world)?.value
    const floor = dimension?.min_y?.value ?? 0
    const location = { x: 8, y: floor + 16, z: 8 }
    this.teleport(location.x + 0.5, location.y, location.z + 0.5)
    const clockUpdates = [{ id: 0, totalTicks: 6000, partialTick: 0, rate: 1 }]
    this.play('update_time', { age: 6000n, time: 6000n, tickDayTime: true, clockUpdates })
    const globalPos = { dimensionName: `minecraft:${this.world}`, location }
    this.play('spawn_position', { location, angle: 0, globalPos, yaw: 0, pitch: 0 })
    if (protocol >= V.v1_20_3) this.play('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 })
    if (protocol >= V.v1_14) this.play('update_view_position', { chunkX: 0, chunkZ: 0 })

    const blocks = emptyBlocks(dimension?.height?.value ?? overworldHeight(protocol))
    blocks[0].fill(this.judge.game.defaultState('stone'))
    if (protocol >= V.v1_20_2) this.play('chunk_batch_start')
    if (protocol >= V.v1_14 && protocol < V.v1_18)
      this.play('update_light', { chunkX: 0, chunkZ: 0, ...lightFields(protocol) })
    this.play('map_chunk', chunkPacket(protocol, 0, 0, blocks, this.world === 'overworld'))
    if (protocol >= V.v1_20_2) this.play('chunk_batch_finished', { batchSize: 1 })

    const items = Array<Params>(playerWindowSlots(protocol)).fill(EMPTY_STACK)
    this.play('window_items', { windowId: 0, stateId: 1, items, carriedItem: EMPTY_STACK })
    this.play('update_health', { health: 20, food: 20, foodSaturation: 5 })
  }
}
