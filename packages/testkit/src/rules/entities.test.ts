import { gameData } from '../game/game-data'
import { Session, SOME_UUID } from './test-support'

const setData = (version, entity, key, type, value) =>
  new Session(version).spawn(5, entity).toClient('entity_metadata', { entityId: 5, metadata: [{ key, type, value }] })
    .objections

test('rule 40: data has the declared serializer', () => {
  expect(setData('1.20', 'pig', 17, 'boolean', true)).toBe('')
  expect(setData('26.1', 'pig', 17, 'int', 1)).toMatch('rule 40: index 17 of pig (age_locked) takes boolean, not int')
  expect(setData('1.20', 'item', 9, 'float', 1)).toMatch('rule 40: item has no data index 9')
})

test('data for a destroyed entity is passed over', () => {
  const session = new Session('1.20').spawn(5, 'item').toClient('entity_destroy', { entityIds: [5] })
  expect(
    session.toClient('entity_metadata', { entityId: 5, metadata: [{ key: 9, type: 'int', value: 1 }] }).objections,
  ).toBe('')
})

test('rule 42: a player is listed before the spawn', () => {
  const listing = { action: { add_player: true }, data: [{ uuid: SOME_UUID, player: { name: 'a', properties: [] } }] }
  const session = new Session('26.1').toClient('player_info', listing)
  expect(session.spawn(5, 'player', { objectUUID: SOME_UUID }).objections).toBe('')
  session.toClient('player_remove', { players: [SOME_UUID] })
  expect(session.spawn(6, 'player', { objectUUID: SOME_UUID }).objections).toMatch('rule 42')
  expect(new Session('1.20').toClient('named_entity_spawn').objections).toMatch('rule 42')
  expect(
    new Session('1.20').toClient('spawn_entity', { type: gameData('1.20').idOf('entity_type', 'player') }).objections,
  ).toMatch('a spawn packet of their own')
})

test('rule 44: hanging entities face a direction', () => {
  expect(new Session('1.20').spawn(5, 'item_frame', { objectData: 1 }).objections).toBe('')
  expect(new Session('1.20').spawn(5, 'item_frame', { objectData: 6 }).objections).toMatch('rule 44')
  expect(new Session('1.20').spawn(5, 'painting', { objectData: 1 }).objections).toMatch('rule 44')
})

test.each([
  ['entity_update_attributes', { entityId: 5 }],
  ['collect', { collectorEntityId: 5 }],
])('rule 10: %s needs a living entity where exceptions are fatal', (name, params) => {
  const send = (version, type, options) => new Session(version, options).spawn(5, type).toClient(name, params)
  expect(send('26.1', 'pig').objections).toBe('')
  expect(send('26.1', 'arrow').objections).toMatch('rule 10')
  expect(send('1.20', 'arrow').client.judge).toMatchObject({ violations: [], warnings: [{ rule: 10 }] })
  const lenient = {
    edit: (packet, fields) => (packet === 'success' ? { ...fields, strictErrorHandling: false } : undefined),
  }
  expect(send('1.21', 'arrow', lenient).objections).toBe('')
})

test('positions and velocities are numbers', () => {
  expect(new Session('26.1').toClient('position', { dx: NaN }).objections).toMatch('dx is NaN')
})
