import { declaredData, serializerField } from '../game/entity-data'
import { gameData } from '../game/game-data'
import { spawnPacketOf } from '../game/spawns'
import { V } from '../game/versions'
import type { Packet } from '../schema/codec'
import { tabListEntries } from '../scripted/contents'
import { joined, type Bridge } from './bridge'

export const uuid = (number: number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`
export const names = (packets: Packet[]) => packets.map(({ name }) => name)
export const named = (packets: Packet[], wanted: string) =>
  packets.filter(({ name }) => name === wanted).map(({ params }) => params)

const opened: Bridge[] = []

/** Closes the scenes of a test, which must have left both peers content. */
export function closeScenes() {
  for (const ends of opened.splice(0)) {
    ends.connection.release()
    ends.assertClean()
  }
}

/** A joined pair, with entity data by the names and serializers that the strict peers know. */
export async function scene(client: string, server: string) {
  const ends = await joined(client, server)
  opened.push(ends)
  const [serverGame, clientGame] = [gameData(server), gameData(client)]
  const types = new Map<number, string>([[ends.server.playerId, 'player']])

  const entries = (type: string, data: Record<string, unknown>) =>
    Object.entries(data).map(([field, value]) => {
      const declared = declaredData(serverGame, type)
      const key = declared.findIndex((each) => each?.name === field)
      if (key < 0) throw new Error(`${type} has no ${field} in ${server}`)
      return { key, type: serializerField(serverGame, declared[key].serializer), value }
    })
  const set = (entityId: number, data: Record<string, unknown>) =>
    ends.down('entity_metadata', { entityId, metadata: entries(types.get(entityId)!, data) })

  /** As vanilla does it: the data inside the spawn where that has room for it, and again behind it. */
  function spawn(entityId: number, type: string, data: Record<string, unknown> = {}, fields = {}) {
    types.set(entityId, type)
    const id = uuid(entityId)
    if (type === 'player')
      ends.down('player_info', tabListEntries(serverGame.protocol, [{ uuid: id, name: `p${entityId}`, gamemode: 0 }]))
    const { name, params } = spawnPacketOf(serverGame, type)
    const spawned = ends.down(name, {
      ...{ entityId, objectUUID: id, entityUUID: id, playerUUID: id, type: 1, x: 32, y: 64, z: 96, count: 1 },
      ...{ yaw: 0, pitch: 0, headPitch: 0, velocity: { x: 0, y: 0, z: 0 }, currentItem: 0, direction: 0 },
      ...{ objectData: /frame|painting/.test(type) ? 2 : 0, location: { x: 1, y: 2, z: 3 } },
      ...{ title: serverGame.protocol < V.v1_13 ? 'Kebab' : 0, metadata: entries(type, data), ...params, ...fields },
    })
    return Object.keys(data).length > 0 ? [...spawned, ...set(entityId, data)] : spawned
  }

  const typeOf = (entityId: number) => ends.client.judge.model.entities.get(entityId)

  /** The latest value of each field in these packets. */
  const dataIn = (packets: Packet[]): Record<string, any> =>
    Object.fromEntries(
      packets.flatMap(({ params: { entityId, metadata = [] } }) =>
        metadata.map(({ key, value }) => [declaredData(clientGame, typeOf(entityId)!)[key].name, value]),
      ),
    )

  return { ends, serverGame, clientGame, spawn, set, typeOf, dataIn, self: ends.server.playerId }
}
