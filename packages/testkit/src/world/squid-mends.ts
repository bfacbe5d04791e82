import { gameData } from '../game/game-data'
import type { Untyped } from '../game/sources'
import { registryPackets, vanillaRegistries } from '../game/vanilla-registries'
import { V, type PeerVersion } from '../game/versions'
import { sequenceOf } from '../rules/actions'
import { packetCodec, type Params } from '../schema/codec'
import { requiredTags, stringPayload, tagsPacket } from '../scripted/contents'
import { useCorrectedSchema } from './corrected-schema'

/** Replaces a packet that flying-squid writes with whatever vanilla would send in its place. */
type Mends = Record<string, (params: Params) => void>
type Write = (name: string, params?: Params) => void

const GAME_MODES = ['survival', 'creative', 'adventure', 'spectator']
const ABILITIES_BY_MODE = [0, 0b1101, 0, 0b0111]

function greet(write: Write): void {
  write('custom_payload', { channel: 'minecraft:brand', data: stringPayload('flying-squid') })
  write('feature_flags', { features: ['minecraft:vanilla'] })
}

/** The library sends one version's tags to all, stale registries, and no known packs. */
function configurationMends(connection: Untyped, version: PeerVersion, write: Write): Mends {
  const sendRegistries = (): void => {
    for (const params of registryPackets(version.protocol, vanillaRegistries(version))) write('registry_data', params)
    write('tags', tagsPacket(requiredTags(version)))
    write('finish_configuration')
  }
  return {
    feature_flags() {},
    tags() {},
    registry_data() {},
    finish_configuration() {
      greet(write)
      if (version.protocol < V.v1_20_5) return sendRegistries()
      connection.once('select_known_packs', sendRegistries)
      write('select_known_packs', { packs: [{ namespace: 'minecraft', id: 'core', version: version.name }] })
    },
  }
}

function playMends(server: Untyped, connection: Untyped, version: PeerVersion, write: Write): Mends {
  const { protocol } = version
  const game = gameData(version)
  const listed = new Set<string>()
  const loadedChunks = new Set<string>()
  let teleportId = 0
  const self = (): Untyped => server.uuidToPlayer[connection.uuid]

  const listPlayers = (): void => {
    const missing = server.players.filter(({ uuid }: Untyped) => !listed.has(uuid))
    if (missing.length === 0) return
    for (const { uuid } of missing) listed.add(uuid)
    write('player_info', {
      action: { add_player: true, update_game_mode: true, update_listed: true },
      data: missing.map(({ uuid, username: name, gameMode: gamemode }: Untyped) => {
        return { uuid, player: { name, properties: [] }, gamemode, listed: 1 }
      }),
    })
  }
  const sendAbilities = (): void =>
    write('abilities', { flags: ABILITIES_BY_MODE[self().gameMode], flyingSpeed: 0.05, walkingSpeed: 0.1 })
  const startLoading = (): void => {
    sendAbilities()
    if (protocol >= V.v1_20_3) write('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 })
  }
  const centreView = (): void => {
    const { x, z } = self().position
    write('update_view_position', { chunkX: Math.floor(x / 16), chunkZ: Math.floor(z / 16) })
  }
  return {
    login(params) {
      const worldState = params.worldState && { ...params.worldState, gamemode: GAME_MODES[params.gameMode] }
      write('login', { ...params, worldState, previousGameMode: -1, enforcesSecureChat: false })
      if (protocol < V.v1_20_2) {
        greet(write)
        write('tags', tagsPacket(requiredTags(version)))
      }
      listPlayers()
      startLoading()
    },
    respawn(params) {
      write('respawn', params)
      startLoading()
    },
    game_state_change(params) {
      write('game_state_change', params)
      if (params.reason === 3) sendAbilities()
    },
    spawn_position: (params) => write('spawn_position', { angle: 0, ...params }),
    position(params) {
      const flags = protocol < V.v1_20_5 ? 0 : {}
      // Of a player's angles the library keeps only the bytes that it shows to others.
      const [yaw, pitch] = [params.yaw, params.pitch].map((angle) => (angle * 360) / 256)
      write('position', { ...params, dx: 0, dy: 0, dz: 0, yaw, pitch, flags, teleportId: ++teleportId })
      centreView()
    },
    player_info(params) {
      if (params.action.remove_player) {
        for (const { uuid } of params.data) listed.delete(uuid)
        return write('player_remove', { players: params.data.map(({ uuid }: Params) => uuid) })
      }
      listPlayers()
      if (!params.action.add_player) write('player_info', params)
    },
    named_entity_spawn(params) {
      listPlayers()
      write('named_entity_spawn', params)
    },
    spawn_entity(params) {
      listPlayers()
      write('spawn_entity', { ...params, type: params.type ?? game.idOf('entity_type', 'player') })
    },
    entity_metadata({ entityId, metadata }) {
      // The library numbers indices and serializers as 1.13 did. Only the flags and a dropped item matter to it.
      const mended = metadata.flatMap(({ key, value }: Params) => {
        if (key === 0) return [{ key, type: 'byte', value }]
        if (value?.itemId === undefined) return []
        const counts = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] }
        return [{ key: 8, type: 'item_stack', value: { ...value, ...counts, itemCount: value.itemCount ?? 1 } }]
      })
      if (mended.length > 0) write('entity_metadata', { entityId, metadata: mended })
    },
    entity_teleport(params) {
      if (protocol < V.v1_21_2) return write('entity_teleport', params)
      const [yaw, pitch] = [params.yaw, params.pitch].map((angle) => (angle * 360) / 256)
      write('sync_entity_position', { ...params, dx: 0, dy: 0, dz: 0, yaw, pitch })
    },
    map_chunk(params) {
      const { x, z } = params
      if (protocol >= V.v1_21_2 && loadedChunks.has(`${x},${z}`)) write('unload_chunk', { chunkX: x, chunkZ: z })
      loadedChunks.add(`${x},${z}`)
      if (protocol >= V.v1_20_2) write('chunk_batch_start')
      const data = Array.from({ length: 37 }, () => [0, 0])
      const heightmaps = { type: 'compound', name: '', value: { MOTION_BLOCKING: { type: 'longArray', value: data } } }
      write('map_chunk', { ...params, heightmaps })
      if (protocol >= V.v1_20_2) write('chunk_batch_finished', { batchSize: 1 })
    },
    unload_chunk(params) {
      loadedChunks.delete(`${params.chunkX},${params.chunkZ}`)
      write('unload_chunk', params)
    },
    // Sent below for every action, as vanilla does.
    acknowledge_player_digging() {},
  }
}

/** Makes flying-squid treat one connection as a vanilla server would. */
export function mendConnection(server: Untyped, connection: Untyped, version: PeerVersion): void {
  useCorrectedSchema(connection, version, 'toClient')
  const write: Write = connection.write.bind(connection)
  const mends: Record<string, Mends | undefined> = {
    configuration: configurationMends(connection, version, write),
    play: playMends(server, connection, version, write),
  }
  connection.write = (name: string, params: Params): void => {
    // The library writes server_data while still in the login state.
    if (!packetCodec(version).has(connection.state, 'toClient', name)) return
    const mend = mends[connection.state]?.[name]
    if (mend) mend(params)
    else write(name, params)
  }
  connection.on('chat_command_signed', ({ command }: Params) => connection.emit('chat_command', { command }))
  connection.on('packet', (params: Params, { name }: { name: string }) => {
    const sequenceId = sequenceOf({ name, params })
    // After the block change, which the library makes asynchronously.
    if (sequenceId !== undefined) server.once('tick', () => write('acknowledge_player_digging', { sequenceId }))
  })
}
