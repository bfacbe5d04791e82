import { Session } from './test-support'

test.each(['block_dig', 'block_place', 'use_item'])('rule 52: the sequence of %s is acknowledged', (name) => {
  const session = new Session('1.21', { ignore: [name] }).toServer(name, { status: 0, sequence: 4 })
  expect(session.toClient('acknowledge_player_digging', { sequenceId: 3 }).objections).toMatch('rule 52')
  expect(session.toClient('acknowledge_player_digging', { sequenceId: 4 }).objections).toBe('')
  expect(session.toServer(name, { status: 0, sequence: -1 }).objections).toMatch('negative')
})

test.each([
  ['1.21', (session, target) => session.toServer('use_entity', { target, mouse: 1 })],
  ['26.1', (session, entityId) => session.toServer('attack', { entityId })],
])('rule 53: on %s not everything may be attacked', (version, attack) => {
  const attacking = (type) => attack(new Session(version).spawn(5, type), 5).objections
  expect(attacking('pig')).toBe('')
  for (const type of ['item', 'experience_orb', 'arrow']) expect(attacking(type)).toMatch('rule 53')
  expect(attack(new Session(version), 1).objections).toMatch('rule 53')
})
