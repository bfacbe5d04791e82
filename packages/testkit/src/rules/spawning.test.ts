import { Session, without } from './test-support'

const respawn = (session, copyMetadata = 0) =>
  session.toClient('respawn', {
    ...session.client.received('login')[0],
    dimension: 'minecraft:overworld',
    copyMetadata,
  })

test('rule 22: game event 13 follows each join and respawn from 1.20.3', () => {
  expect(new Session('1.21', without('game_state_change')).objections).toMatch('rule 22')
  expect(respawn(new Session('1.21')).objections).toMatch('rule 22')
  expect(new Session('1.21', without('spawn_position')).objections).toBe('')
})

test('rule 23: the spawn position follows each join and change of world before', () => {
  expect(new Session('1.20', without('spawn_position')).objections).toMatch('rule 23')
  expect(respawn(new Session('1.20')).objections).toBe('')
  expect(new Session('1.20').toClient('respawn').objections).toMatch('rule 23')
})

test('rule 24: the client says that it has loaded after each join and respawn', () => {
  expect(new Session('1.21.4', {}, { ignore: ['map_chunk'] }).objections).toMatch('rule 24')
  expect(respawn(new Session('1.21.4')).objections).toMatch('rule 24')
})

test('rule 26: a dead player who keeps their entity data needs health', () => {
  const died = () => new Session('1.21.4').toClient('update_health', { health: 0 })
  expect(respawn(died(), 0).objections).not.toMatch('rule 26')
  const kept = respawn(died(), 2)
  expect(kept.objections).toMatch('rule 26')
  expect(kept.toClient('update_health', { health: 20 }).objections).not.toMatch('rule 26')
})
