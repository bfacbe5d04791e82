import { joined } from '@viahost/testkit'
import { spawn } from '../shared/play.fixture'

const play = () => joined('26.1', '1.21.11')

it('attacks with the old packet, sneaking if the key is down', async () => {
  const ends = await play()
  ends.up('player_input', { inputs: { shift: true } })
  expect(ends.up('attack', { entityId: 7 })).toMatchObject([
    { name: 'use_entity', params: { target: 7, mouse: 1, sneaking: true } },
  ])
})

it('clicks an entity as an older client did', async () => {
  const ends = await play()
  spawn(ends, 7, 'villager')
  const click = (target: number) =>
    ends
      .up('use_entity', { target, hand: 'off_hand', location: { x: 0, y: 1, z: 0 }, sneaking: false })
      .map(({ params }) => params)
  expect(click(7)).toMatchObject([
    { mouse: 2, y: 1, hand: 1 },
    { mouse: 0, hand: 1 },
  ])
})

it("sets the overworld's clock", async () => {
  const ends = await play()
  const clocks = ends.client.received('registry_data').find(({ id }) => id === 'minecraft:world_clock').entries
  const { clockUpdates } = ends.down('update_time', { age: 5n, time: 13_000n, tickDayTime: false })[0].params
  const overworld = clockUpdates.find(({ id }) => clocks[id].key === 'minecraft:overworld')
  expect([Number(overworld.totalTicks), overworld.rate]).toEqual([13_000, 0])
})

it('sets a game rule by command', async () => {
  const ends = await play()
  expect(ends.up('client_command', { actionId: 'request_gamerule_values' })).toEqual([])
  expect(
    ends.up('set_game_rule', { entries: [{ name: 'minecraft:keep_inventory', value: 'true' }] })[0].params.command,
  ).toBe('gamerule keep_inventory true')
})
