import { gameData } from '../game/game-data'
import { sectionOf } from '../game/sections'
import { V } from '../game/versions'
import { chunkPacket, emptyBlocks, lightFields } from '../scripted/contents'
import { Session } from './test-support'

/** Chunk 1,0, whose section 3 has these states first. */
function chunkOf(version, states = [gameData(version).defaultState('stone')], section = {}) {
  const column = emptyBlocks(256)
  column[3].set(states)
  column[3] = { ...sectionOf(gameData(version), column[3]), ...section }
  return chunkPacket(version, 1, 0, column)
}

function send(version, chunk) {
  const session = new Session(version)
  const { protocol } = session.client.version
  if (protocol >= V.v1_14) session.toClient('update_light', { chunkX: 1, chunkZ: 0, ...lightFields(protocol) })
  return session.toClient('map_chunk', chunk)
}

const objections = (version, fields) => send(version, { ...chunkOf(version), ...fields }).objections
const FORMATS = ['1.8', '1.9', '1.13.2', '1.14.4', '1.15.2', '1.16.1', '1.16.5', '1.17.1']

test.each(FORMATS)('a %s chunk passes with a palette and without one, and follows block changes', (version) => {
  const game = gameData(version)
  const stone = game.defaultState('stone')
  for (const count of [20, 300]) {
    const states = Array.from({ length: count }, (_, index) => index + 16)
    const session = send(version, chunkOf(version, states))
    const { judge } = session.client
    expect([...judge.chunk(1, 0).sections[3].blocks.subarray(0, count + 1)]).toEqual([...states, 0])
    const records = [game.protocol < V.v1_16_2 ? { horizontalPos: 0x12, y: 19, blockId: stone } : stone * 4096 + 0x123]
    session.toClient('multi_block_change', { chunkX: 1, chunkZ: 0, chunkCoordinates: { x: 1, y: 1, z: 0 }, records })
    expect([judge.blockAt(17, 19, 2).name, session.objections]).toEqual(['stone', ''])
  }
})

test('a chunk that is not full replaces only its sections, and in 1.8 an empty full one unloads', () => {
  const session = new Session('1.8')
  const { chunkData, ...chunk } = chunkOf('1.8')
  session.toClient('map_chunk', { ...chunk, x: 0, groundUp: false, chunkData: chunkData.subarray(0, -256) })
  const { judge } = session.client
  expect([0, 48, 49].map((y) => judge.blockAt(0, y, 0).name)).toEqual(['stone', 'stone', 'air'])
  session.toClient('map_chunk', { x: 0, z: 0, groundUp: true, bitMap: 0, chunkData: Buffer.alloc(0) })
  expect([judge.chunks, session.objections]).toEqual([[], ''])
})

test('rule 27: chunks lie around the centre from 1.14', () => {
  expect(objections('1.14.4', { x: 14 })).toMatch('rule 27')
  expect(objections('1.13.2', { x: 14 })).toBe('')
})

test('rule 28: counts are true from 1.14', () => {
  expect(send('1.14.4', chunkOf('1.14.4', [1], { nonAirCount: 4096 })).objections).toMatch(
    'rule 28: section 3 claims 4096',
  )
})

test('rule 29: values cross longs through 1.15.2, and are padded after', () => {
  const fiveBits = (version) =>
    chunkOf(
      version,
      Array.from({ length: 20 }, (_, index) => index),
    ).chunkData
  expect(objections('1.15.2', { chunkData: fiveBits('1.16.1') })).toMatch(
    'rule 29: a section packs its blocks into 342',
  )
  expect(objections('1.16.1', { chunkData: fiveBits('1.15.2') })).toMatch(
    'rule 29: a section packs its blocks into 320',
  )
})

test('rule 30: a heightmap has 36 longs through 1.15.2, and 37 after', () => {
  expect(objections('1.15.2', { heightmaps: chunkOf('1.16.1').heightmaps })).toMatch('rule 30')
  expect(objections('1.16.1', { heightmaps: chunkOf('1.15.2').heightmaps })).toMatch('rule 30')
})

test('rule 31: no section is of a single value before 1.18', () => {
  expect(objections('1.17.1', { chunkData: Buffer.of(0, 0, 0, 0, 0) })).toMatch(
    '0 bits for each block, not 4 to 8 or 15',
  )
})

test('rule 32: the data is that of the masked sections, with sky light only where the dimension has it', () => {
  expect(objections('1.12.2', { bitMap: 0b11000 })).toMatch('rule 3')
  expect(objections('1.8', { bitMap: 0b11000 })).toMatch('rule 32: a section is missing')
  const session = new Session('1.12.2')
  session.server.respawn('the_nether')
  expect(session.toClient('map_chunk', chunkOf('1.12.2')).objections).toMatch('rule 32: there is data after')
})

test('rule 33: from 1.13 biomes exist, and fill the chunk', () => {
  const ofBiome = (version, id) => {
    const column = emptyBlocks(256).map((blocks) =>
      sectionOf(gameData(version), blocks.fill(1), new Int32Array(64).fill(id)),
    )
    return send(version, chunkPacket(version, 1, 0, column)).objections
  }
  expect(['1.12.2', '1.13.2', '1.15.2', '1.16.5'].map((version) => ofBiome(version, 100).slice(0, 7))).toEqual([
    '',
    ...Array(3).fill('rule 33'),
  ])
  expect(ofBiome('1.16.5', 170)).toBe('')
  expect(objections('1.16.5', { biomes: Array(256).fill(1) })).toMatch('rule 33: there are 256 biomes, not 1024')
})

test('rule 34: light fits its masks, and precedes its chunk', () => {
  const light = (fields) => new Session('1.14.4').toClient('update_light', fields).objections
  expect(light({ blockLightMask: 1 })).toMatch('rule 34: the light masks have 2 bits for 2050 bytes')
  expect(light({ skyLightMask: 1 << 18 })).toMatch('rule 34: the sky light mask has bits beyond the 18 layers')
  expect(light({ data: Buffer.alloc(2050) })).toMatch('rule 34: a light array')
  expect(objections('1.17.1', { x: 2 })).toMatch('rule 34: chunk 2,0 came before its light')
})

test('rule 39: through 1.16.5 the world is 256 high', () => {
  expect(objections('1.16.5', { bitMap: 1 << 16 })).toMatch('rule 39')
  const change = { chunkCoordinates: { x: 0, y: -1, z: 0 }, records: [4096] }
  expect(new Session('1.16.5').toClient('multi_block_change', change).objections).toMatch('rule 39')
})

test('an old block id that is not in use is unknown', () => {
  expect(send('1.12.2', chunkOf('1.12.2', [253 * 16])).objections).toMatch('rule id: section 3 has block_state 4048')
})
