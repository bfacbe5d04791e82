import { declaredData, serializerField } from '../game/entity-data'
import { gameData } from '../game/game-data'
import type { Untyped } from '../game/sources'
import { spawnPacketOf } from '../game/spawns'
import { registryPackets, vanillaRegistries } from '../game/vanilla-registries'
import { V, type PeerVersion } from '../game/versions'
import { sequenceOf } from '../rules/actions'
import { packetCodec, type Params } from '../schema/codec'
import {
  brandPayload,
  heightmapsOf,
  overworldHeight,
  requiredTags,
  tabListEntries,
  tagsPacket,
} from '../scripted/contents'
import { useCorrectedSchema } from './corrected-schema'

/** Replaces a packet that flying-squid writes with whatever vanilla would send in its place. */
type Mends = Record<string, (params: Params) => void>
type Write = (name: string, params?: Params) => void

const NOBODY = '00000000-0000-0000-0000-000000000000'
const GAME_MODES = ['survival', 'creative', 'adventure', 'spectator']
const ABILITIES_BY_MODE = [0, 0b1101, 0, 0b0111]

function greet({ protocol }: PeerVersion, write: Write): void {
  write('custom_payload', brandPayload(protocol, 'flying-squid'))
  if (protocol >= V.v1_19_3) write('feature_flags', { features: ['minecraft:vanilla'] })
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
      greet(version, write)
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
  let awaitingLight: Params | undefined
  const self = (): Untyped => server.uuidToPlayer[connection.uuid]

  const listPlayers = (): void => {
    const missing = server.players.filter(({ uuid }: Untyped) => !listed.has(uuid))
    if (missing.length === 0) return
    for (const { uuid } of missing) listed.add(uuid)
    const entries = missing.map(({ uuid, username: name, gameMode: gamemode }: Untyped) => ({ uuid, name, gamemode }))
    write('player_info', tabListEntries(protocol, entries))
  }
  const sendAbilities = (): void =>
    write('abilities', { flags: ABILITIES_BY_MODE[self().gameMode], flyingSpeed: 0.05, walkingSpeed: 0.1 })
  const startLoading = (): void => {
    sendAbilities()
    if (protocol >= V.v1_20_3) write('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 })
  }
  const centreView = (): void => {
    const { x, z } = self().position
    if (protocol >= V.v1_14) write('update_view_position', { chunkX: Math.floor(x / 16), chunkZ: Math.floor(z / 16) })
  }
  return {
    login(params) {
      const worldState = params.worldState && { ...params.worldState, gamemode: GAME_MODES[params.gameMode] }
      write('login', {
        ...params,
        worldState,
        previousGameMode: protocol < V.v1_17 ? 255 : -1,
        enforcesSecureChat: false,
      })
      if (protocol < V.v1_20_2) {
        greet(version, write)
        if (protocol >= V.v1_13) write('tags', tagsPacket(requiredTags(version)))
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
      const does = (action: string): boolean => params.action === action || params.action[action]
      if (does('remove_player')) {
        for (const { uuid } of params.data) listed.delete(uuid)
        if (protocol < V.v1_19_3) return write('player_info', params)
        return write('player_remove', { players: params.data.map(({ uuid }: Params) => uuid) })
      }
      listPlayers()
      if (!does('add_player')) write('player_info', params)
    },
    named_entity_spawn(params) {
      listPlayers()
      write('named_entity_spawn', { ...params, metadata: [{ key: 0, type: 0, value: 0 }] })
    },
    spawn_entity(params) {
      listPlayers()
      const type = params.type ?? game.idOf('entity_type', 'player')
      // In 1.13 the library gives an object the id of its entity type.
      const object = protocol >= V.v1_13 && protocol < V.v1_14 && spawnPacketOf(game, game.entities[type].name).params
      write('spawn_entity', { ...params, type, ...object })
    },
    entity_metadata({ entityId, metadata }) {
      // The library numbers indices and serializers as 1.13 did. Only the flags and a dropped item matter to it.
      const mended = metadata.flatMap(({ key, value }: Params) => {
        if (key === 0) return [{ key, type: serializerField(game, 'byte'), value }]
        if ((value?.itemId ?? value?.blockId) === undefined) return []
        const counts = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] }
        const stack = { blockId: value.itemId, itemDamage: 0, ...value, ...counts, itemCount: value.itemCount ?? 1 }
        const index = declaredData(game, 'item').length - 1
        return [{ key: index, type: serializerField(game, 'item_stack'), value: stack }]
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
      const chunk = { ...params, heightmaps: heightmapsOf(protocol, overworldHeight(protocol)) }
      if (protocol >= V.v1_14 && protocol < V.v1_18) awaitingLight = chunk
      else write('map_chunk', chunk)
      if (protocol >= V.v1_20_2) write('chunk_batch_finished', { batchSize: 1 })
    },
    // The library sends the light after its chunk.
    update_light(params) {
      write('update_light', params)
      if (awaitingLight) write('map_chunk', awaitingLight)
      awaitingLight = undefined
    },
    // The library answers in the form of 1.12.
    tab_complete: (params) =>
      write('tab_complete', protocol < V.v1_13 ? params : { transactionId: 0, start: 0, length: 0, matches: [] }),
    chat: (params) => write('chat', { ...params, sender: NOBODY }),
    unload_chunk(params) {
      loadedChunks.delete(`${params.chunkX},${params.chunkZ}`)
      write('unload_chunk', params)
    },
    // From 1.19 it is sent below for every action, as vanilla does.
    acknowledge_player_digging: (params) => protocol < V.v1_19 && write('acknowledge_player_digging', params),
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
  if (version.protocol < V.v1_19) return
  connection.on('chat_command_signed', ({ command }: Params) => connection.emit('chat_command', { command }))
  connection.on('packet', (params: Params, { name }: { name: string }) => {
    const sequenceId = sequenceOf({ name, params })
    // After the block change, which the library makes asynchronously.
    if (sequenceId !== undefined) server.once('tick', () => write('acknowledge_player_digging', { sequenceId }))
  })
}
