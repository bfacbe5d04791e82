import { gameData, joined } from '@viahost/testkit'
import { uuid } from '../shared/play.fixture'

it('spawns a player as an entity', async () => {
  const ends = await joined('1.20.2', '1.20.1')
  const [spawn] = ends.down('named_entity_spawn', {
    entityId: 9,
    playerUUID: uuid(9),
    x: 1,
    y: 2,
    z: 3,
    yaw: 64,
    pitch: -8,
  })
  const type = gameData('1.20.2').idOf('entity_type', 'player')
  expect(spawn.params).toMatchObject({
    entityId: 9,
    objectUUID: uuid(9),
    type,
    x: 1,
    yaw: 64,
    headPitch: 64,
    pitch: -8,
  })
})

it('numbers effects from 0, in effects and in beacons', async () => {
  const ends = await joined('1.20.2', '1.20.1')
  const [SPEED_BEFORE, HASTE_BEFORE, BEACON] = [1, 3, 8]
  expect(ends.down('remove_entity_effect', { entityId: 1, effectId: SPEED_BEFORE })[0].params.effectId).toBe(0)
  expect(ends.up('set_beacon_effect', { primary_effect: 2 })[0].params.primary_effect).toBe(HASTE_BEFORE)
  ends.down('open_window', { windowId: 1, inventoryType: BEACON, windowTitle: '"Beacon"' })
  const power = (value: number) => ends.down('craft_progress_bar', { windowId: 1, property: 1, value })[0].params.value
  expect([power(-1), power(HASTE_BEFORE)]).toEqual([0, 3])
})

it('swaps the coordinates of an unloaded chunk on the wire', async () => {
  const ends = await joined('1.20.2', '1.20.1')
  expect(ends.down('unload_chunk', { chunkX: 1, chunkZ: 2 })[0].bytes.subarray(1).toString('hex')).toBe(
    '0000000200000001',
  )
})

it('answers the latency graph itself', async () => {
  const ends = await joined('1.20.2', '1.20.1')
  const { toClient, toServer } = ends.during(() => ends.client.send('ping_request', { id: 3n }))
  expect([toClient.map(({ name }) => name), toServer]).toEqual([['ping_response'], []])
})
