import { gameData } from '../game/game-data'
import { sectionOf } from '../game/sections'
import { chunkPacket, emptyBlocks } from '../scripted/contents'
import { Session } from './test-support'

/** A chunk whose section 3 has ten stones and two waters. */
function sendChunk(version, section = {}, fields = {}) {
  const game = gameData(version)
  const column = emptyBlocks()
  column[3].fill(game.defaultState('stone'), 0, 10).fill(game.defaultState('water'), 10, 12)
  column[3] = { ...sectionOf(game, column[3]), ...section }
  return new Session(version).toClient('map_chunk', {
    ...chunkPacket(version, 1, 0, column),
    blockEntities: [],
    ...fields,
  })
}

const firstSection = (...bytes) => sendChunk('1.21', {}, { chunkData: Buffer.from([0, 0, ...bytes]) }).objections

test.each(['1.21', '26.1'])('a right %s chunk passes, and follows block changes', (version) => {
  const session = sendChunk(version)
  const { judge } = session.client
  expect(judge.blockAt(27, -16, 0)).toEqual({ name: 'water', properties: { level: '0' } })
  const log = judge.game.defaultState('oak_log')
  session.toClient('block_change', { location: { x: 17, y: 5, z: 2 }, type: log })
  session.toClient('multi_block_change', { chunkCoordinates: { x: 1, y: -1, z: 0 }, records: [log * 4096 + 0x123] })
  expect([judge.blockAt(17, 5, 2).name, judge.blockAt(17, -13, 2).name]).toEqual(['oak_log', 'oak_log'])
  expect(session.objections).toBe('')
})

test('rule 27: chunks lie around the centre', () => {
  expect(sendChunk('1.21', {}, { x: 13 }).objections).toBe('')
  expect(sendChunk('1.21', {}, { x: 14 }).objections).toMatch('rule 27')
})

test('rule 28: counts are true', () => {
  expect(sendChunk('1.21', { nonAirCount: 10 }).objections).toMatch(
    'rule 28: section 3 claims 10 non-air blocks, has 12',
  )
  expect(sendChunk('1.21', { nonAirCount: 14 }).objections).toBe('')
  expect(sendChunk('1.21', { nonAirCount: 15 }).objections).toMatch('rule 28')
  expect(sendChunk('26.1', { fluidCount: 0 }).objections).toMatch('rule 28: section 3 claims 0 fluids, has 2')
})

test('rule 29: values are padded', () => {
  expect(firstSection(5, 1, 0, 0xc0, 2)).toMatch('rule 29: section 0 of 24 packs its blocks into 320 longs')
})

test('rule 30: a heightmap of the wrong length only earns a warning', () => {
  const heightmaps = {
    type: 'compound',
    value: { MOTION_BLOCKING: { type: 'longArray', value: Array(36).fill([0, 0]) } },
  }
  const session = sendChunk('1.21', {}, { heightmaps })
  expect([session.objections, session.client.judge.warnings[0].rule]).toEqual(['', 30])
})

test('rule 31: palettes have the widths of the receiver', () => {
  expect(firstSection(2)).toMatch('rule 31')
  expect(firstSection(14)).toMatch('not 0, 4 to 8 or 15')
  expect(firstSection(0, 0, 0, 7)).toMatch('7 bits for each biome, not 0, 1 to 3 or 6')
  expect(firstSection(4, 17)).toMatch('palette of 17')
  expect(firstSection(4, 1, 0, 0x80, 2, ...Buffer.alloc(2048, 1))).toMatch('uses index 1')
})

test('rule 32: there is a section for each 16 blocks of height', () => {
  const ofHeight = (height) =>
    chunkPacket(
      '1.21',
      1,
      0,
      emptyBlocks(height).map((blocks) => blocks.fill(1)),
    )
  expect(sendChunk('1.21', {}, ofHeight(256)).objections).toMatch('rule 32: section 16 of 24 is missing')
  expect(sendChunk('1.21', {}, ofHeight(400)).objections).toMatch('rule 32: there is data after')
})

test('rule 33: biomes and block states exist', () => {
  expect(sendChunk('1.21', { biomes: new Int32Array(64).fill(64) }).objections).toMatch('rule 33')
  expect(sendChunk('1.21', { blocks: new Int32Array(4096).fill(30_000) }).objections).toMatch('block_state 30000')
})

test.each([
  [{ skyLightMask: [[0, 1 << 26]] }, 'beyond the 26 layers'],
  [{ blockLightMask: [[0, 1]] }, '1 bits for 0 arrays'],
  [{ skyLight: [[1, 2]] }, 'has 2 bytes'],
])('rule 34: light fits its masks (%j)', (fields, problem) => {
  expect(new Session('1.21').toClient('update_light', fields).objections).toMatch(new RegExp(`rule 34: .*${problem}`))
})

test('rule 35: from 1.21.2 a chunk is unloaded before it comes again', () => {
  expect(sendChunk('26.1', {}, { x: 0 }).objections).toMatch('rule 35')
  expect(sendChunk('1.21', {}, { x: 0 }).objections).toBe('')
})

test('rule 36: batches are answered', () => {
  expect(new Session('1.21', {}, { ignore: ['chunk_batch_finished'] }).objections).toMatch('rule 36')
})
