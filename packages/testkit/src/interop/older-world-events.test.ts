import { gameData } from '../game/game-data'
import { joined, type Bridge } from './bridge'
import { finish, shown } from './older-world.fixture'

const location = { x: 1, y: 2, z: 3 }
const hex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex')
const text = (words: string) => Buffer.from([words.length, ...Buffer.from(words)]).toString('hex')
const POSITION = '00000001 00000002 00000003'

let ends: Bridge
afterEach(() => finish(ends))

const event = (effectId: number, data = 0) => ends.down('world_event', { effectId, location, data, global: false })[0]
const relayed = (effectId: number, data = 0) => {
  const { params } = event(effectId, data)
  return [params.effectId, params.data]
}

test('the events of 1.8 keep their meaning in 1.20.1', async () => {
  ends = await joined('1.20.1', '1.8.8')
  const game = gameData('1.20.1')
  expect(relayed(2001, 35 | (14 << 12))).toEqual([2001, game.defaultState('red_wool')])
  expect(relayed(1005, 2257)).toEqual([1010, game.idOf('item', 'music_disc_cat')])
  expect(relayed(1005, 0)).toEqual([1011, 0])
  expect([1000, 1004, 1011, 1021].map((id) => relayed(id)[0])).toEqual([1000, 1009, 1020, 1030])
  // Splashes of healing II and of poison.
  expect([relayed(2002, 16421), relayed(2002, 16388)]).toEqual([
    [2007, 0xf82423],
    [2002, 0x4e9331],
  ])
  // Smoke goes north, west, up, east and south.
  expect([1, 3, 4, 5, 7].map((cell) => relayed(2000, cell)[1])).toEqual([2, 4, 1, 5, 3])
  const { name, params } = event(1006)
  expect([name, params.x, params.y, params.z]).toEqual(['sound_effect', 12, 20, 28])
  expect(game.names('sound_event')![params.sound.soundId]).toBe('block.wooden_door.close')
})

test('an explosion at negative coordinates takes the same blocks', async () => {
  ends = await joined('1.16.5', '1.12.2')
  const motion = { playerMotionX: 0.5, playerMotionY: 0, playerMotionZ: 0 }
  const sent = { x: -3.5, y: 64.5, z: -8, radius: 4, affectedBlockOffsets: [{ x: -1, y: 0, z: 2 }], ...motion }
  expect(ends.down('explosion', sent)[0].params).toEqual({ ...sent, affectedBlockOffsets: [{ x: 0, y: 0, z: 2 }] })
})

test('digging that 1.16.5 refuses puts the block back', async () => {
  ends = await joined('26.1', '1.16.5')
  const verdict = { location, block: gameData('1.16.5').defaultState('obsidian') }
  expect(ends.down('acknowledge_player_digging', { ...verdict, status: 0, successful: true })).toEqual([])
  ends.down('acknowledge_player_digging', { ...verdict, status: 2, successful: false })
  expect(shown(ends, '1,2,3')).toBe('obsidian')
})

test.each([
  ['1.12.2', 'MC|AutoCmd', `${POSITION} ${text('say')} 01 ${text('AUTO')} 00 01`, 'MC|AdvCmd'],
  ['1.8.8', 'MC|AdvCdm', `00 ${POSITION} ${text('say')} 01`, 'MC|AdvCdm'],
])('commands reach %s on its channels', async (server, channel, data, minecartChannel) => {
  ends = await joined('1.16.5', server)
  const [block] = ends.up('update_command_block', { location, command: 'say', mode: 1, flags: 0b101 })
  expect(block.params).toEqual({ channel, data: hex(data) })
  const [minecart] = ends.up('update_command_block_minecart', { entityId: 9, command: 'say', track_output: false })
  expect(minecart.params).toEqual({ channel: minecartChannel, data: hex(`01 00000009 ${text('say')} 00`) })
})

test('a structure block reaches 1.12.2 on its channel', async () => {
  ends = await joined('1.16.5', '1.12.2')
  const [{ params }] = ends.up('update_structure_block', {
    ...{ location, action: 1, mode: 0, name: 'hut', offset_x: -1, offset_y: 1, offset_z: 0, size_x: 4, size_y: 5 },
    ...{ size_z: 6, mirror: 2, rotation: 1, metadata: '', integrity: 1, seed: 300n, flags: 0b101 },
  })
  const sizes = 'ffffffff 00000001 00000000 00000004 00000005 00000006'
  const turns = `${text('FRONT_BACK')} ${text('CLOCKWISE_90')}`
  const data = hex(`${POSITION} 02 ${text('SAVE')} ${text('hut')} ${sizes} ${turns} 00 010001 3f800000 ac02`)
  expect(params).toEqual({ channel: 'MC|Struct', data })
})

test('a jigsaw block has one name for 1.15.2', async () => {
  ends = await joined('1.16.5', '1.15.2')
  const joint = { name: 'a:door', target: 'a:other', pool: 'a:pool', finalState: 'air', jointType: 'aligned' }
  expect(ends.up('update_jigsaw_block', { location, ...joint })[0].params).toEqual({
    ...{ location, attachmentType: 'a:door', targetPool: 'a:pool', finalState: 'air' },
  })
})
