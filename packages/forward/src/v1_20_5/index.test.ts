import { bridge, gameData, joined, textField } from '@viahost/testkit'
import { dataOf, setData, spawn, stack, uuid } from '../shared/play.fixture'

const play = () => joined('1.20.6', '1.20.4')
const item = (name: string) => gameData('1.20.6').idOf('item', name)

it('lets a transferred client log in', async () => {
  const ends = await bridge('1.20.6', '1.20.4')
  const [handshake] = ends.up('set_protocol', { protocolVersion: 766, serverHost: 'a', serverPort: 1, nextState: 3 })
  expect(handshake.params).toMatchObject({ protocolVersion: 765, nextState: 2 })
})

it('keeps the acknowledgements consistent around unsigned commands', async () => {
  const ends = await play()
  let index = 0
  const receiveSigned = (count: number) => {
    for (const last = index + count; index < last; index++) {
      ends.server.send('player_chat', {
        ...{
          senderUuid: uuid(5),
          index,
          signature: Buffer.alloc(256, index + 1),
          plainMessage: 'hi',
          timestamp: 0n,
          salt: 0n,
        },
        ...{ previousMessages: [], filterType: 0, type: 0, networkName: textField(765, 'Someone') },
      })
    }
  }
  receiveSigned(3)
  ends.client.chat('first')
  receiveSigned(2)
  ends.client.chat('/list')
  expect(ends.server.received('chat_command')[0]).toMatchObject({
    messageCount: 0,
    acknowledged: Buffer.from([0, 0, 0b1110]),
  })
  receiveSigned(70)
  ends.client.chat('/list')
  ends.client.chat('second')
  expect(ends.server.received('chat_message').map(({ offset }) => offset)).toEqual([3, 72])
  receiveSigned(4200)
  ends.client.chat('/list')
  ends.client.chat('third')
  expect(ends.server.received('message_acknowledgement')).toHaveLength(2)
  ends.server.assertClean()
})

it('removes from a team only those who are in it', async () => {
  const ends = await play()
  const text = textField(765, '')
  const rules = {
    name: text,
    friendlyFire: 0,
    nameTagVisibility: 'always',
    collisionRule: 'always',
    formatting: 0,
    prefix: text,
    suffix: text,
  }
  ends.down('teams', { team: 'red', mode: 0, ...rules, players: ['a', 'b'] })
  ends.down('teams', { team: 'blue', mode: 0, ...rules, players: ['b'] })
  const leave = () => ends.down('teams', { team: 'red', mode: 4, players: ['a', 'b', 'c'] })[0].params.players
  expect([leave(), leave()]).toEqual([['a'], []])
  ends.assertClean()
})

it('gives creative mode its reach, and takes it back', async () => {
  const ends = await play()
  const reach = () =>
    ends.client
      .received('entity_update_attributes')
      .at(-1)
      .properties.map(({ value }) => value)
  expect(reach()).toEqual([5, 5])
  ends.down('game_state_change', { reason: 'change_game_mode', gameMode: 0 })
  expect(reach()).toEqual([4.5, 3])
})

it('leaves out attributes that the client does not know', async () => {
  const ends = await play()
  const properties = ['plugin:mana', 'generic.max_health'].map((name) => ({ name, value: 30, modifiers: [] }))
  expect(ends.down('entity_update_attributes', { entityId: 1, properties })[0].params.properties).toHaveLength(1)
  ends.assertClean()
})

it('dresses horses and llamas in the body slot', async () => {
  const ends = await play()
  spawn(ends, 7, 'horse')
  spawn(ends, 8, 'llama')
  const armour = ends.down('entity_equipment', {
    entityId: 7,
    equipments: [{ slot: 4, item: stack('1.20.4', 'iron_horse_armor') }],
  })
  expect(armour[0].params.equipments).toMatchObject([{ slot: 6, item: { itemId: item('iron_horse_armor') } }])
  expect(setData(ends, 8, [20, 'int', 14])[0].params.equipments).toMatchObject([
    { slot: 6, item: { itemId: item('red_carpet') } },
  ])
})

it('moves effect colours into particles', async () => {
  const ends = await play()
  const swirl = { type: 'entity_effect', data: 0xff112233 | 0 }
  spawn(ends, 7, 'pig')
  spawn(ends, 8, 'area_effect_cloud')
  spawn(ends, 9, 'arrow')
  expect(dataOf(setData(ends, 7, [10, 'int', 0x112233]))).toEqual([[10, 'particles', [swirl]]])
  expect(dataOf(setData(ends, 7, [10, 'int', 0]))).toEqual([[10, 'particles', []]])
  expect(dataOf(setData(ends, 8, [9, 'int', 0x112233]))).toEqual([[10, 'particle', swirl]])
  expect(dataOf(setData(ends, 9, [10, 'int', 0x112233]))).toEqual([[10, 'int', 0xff112233 | 0]])
  expect(dataOf(setData(ends, 9, [10, 'int', -1]))).toEqual([[10, 'int', -1]])

  const particleId = gameData('1.20.4').idOf('particle_type', 'entity_effect')
  const red = {
    particleId,
    longDistance: false,
    x: 0,
    y: 0,
    z: 0,
    offsetX: 1,
    offsetY: 0,
    offsetZ: 0,
    particleData: 1,
    particles: 0,
  }
  expect(ends.down('world_particles', red)[0].params.particle).toEqual({ type: 'entity_effect', data: 0xffff0000 | 0 })
})
