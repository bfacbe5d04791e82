import { gameData, type Bridge, type Packet } from '@viahost/testkit'

export const names = (packets: Packet[]) => packets.map(({ name }) => name)

export const uuid = (number: number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`

export function spawn(ends: Bridge, entityId: number, type: string, fields = {}) {
  return ends.down('spawn_entity', {
    ...{ entityId, objectUUID: uuid(entityId), type: gameData(ends.server.version).idOf('entity_type', type) },
    ...{ x: 1, y: 2, z: 3, pitch: 0, yaw: 0, headPitch: 0, objectData: 0, velocity: { x: 0, y: 0, z: 0 }, ...fields },
  })
}

/** Entity data as `[index, serializer, value]`, in both directions. */
export function setData(ends: Bridge, entityId: number, ...data: [number, string, unknown][]) {
  return ends.down('entity_metadata', { entityId, metadata: data.map(([key, type, value]) => ({ key, type, value })) })
}

export const dataOf = (packets: Packet[]) =>
  packets
    .filter(({ name }) => name === 'entity_metadata')
    .flatMap(({ params }) => params.metadata.map(({ key, type, value }) => [key, type, value]))

/** A stack in the form of any version; each version's writer takes its own fields. */
export function stack(version: string, item: string, more = {}) {
  const components = more['components'] ?? []
  return {
    ...{
      present: true,
      itemId: gameData(version).idOf('item', item),
      itemCount: 1,
      removedComponentCount: 0,
      removeComponents: [],
    },
    ...{ addedComponentCount: components.length, components, ...more },
  }
}

export const EMPTY = { present: false, itemCount: 0 }
