import { joined, toTag } from '@viahost/testkit'
import { dataOf, names, setData } from '../shared/play.fixture'

const play = () => joined('1.21.9', '1.21.8')

it('gives velocities in blocks a tick', async () => {
  const ends = await play()
  const { velocity } = ends.down('entity_velocity', { entityId: 1, velocity: { x: 8000, y: -4000, z: 0 } })[0].params
  expect(velocity).toEqual({ x: expect.closeTo(1, 3), y: expect.closeTo(-0.5, 3), z: expect.closeTo(0, 3) })
})

it("moves a player's fields, and keeps only the variant of a parrot", async () => {
  const ends = await play()
  const parrot = toTag({ id: 'minecraft:parrot', Variant: 2 })
  expect(
    dataOf(
      setData(
        ends,
        1,
        [15, 'float', 4],
        [17, 'byte', 127],
        [19, 'compound_tag', parrot],
        [20, 'compound_tag', toTag({})],
      ),
    ),
  ).toEqual([
    [17, 'float', 4],
    [16, 'byte', 127],
    [19, 'optional_unsigned_int', 3],
    [20, 'optional_unsigned_int', 0],
  ])
})

it("scales the border's centre in the nether, and names the world of the spawn", async () => {
  const ends = await play()
  ends.server.respawn('the_nether')
  expect(ends.down('world_border_center', { x: 80, z: -16 })[0].params).toEqual({ x: 10, z: -2 })
  expect(ends.client.received('spawn_position').at(-1).globalPos.dimensionName).toBe('minecraft:the_nether')
})

it('renews the tick time subscription until the client ends it', async () => {
  const ends = await play()
  const renewals = () =>
    ends.during(() => Array.from({ length: 200 }, () => ends.server.send('debug_sample', { sample: [1n], type: 0 })))
      .toServer.length
  expect(names(ends.up('debug_subscription_request', { subscriptions: ['DedicatedServerTickTime'] }))).toEqual([
    'debug_sample_subscription',
  ])
  expect(renewals()).toBe(2)
  ends.up('debug_subscription_request', { subscriptions: [] })
  expect(renewals()).toBe(0)
})
