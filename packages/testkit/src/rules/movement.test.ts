import { Session } from './test-support'

const teleported = (version) => new Session(version, {}, { ignore: ['position'] })
const confirm = (session, teleportId = 1) => session.toServer('teleport_confirm', { teleportId })

test('rule 46: a teleport is confirmed exactly once', () => {
  expect(teleported('1.21').objections).toMatch('rule 46: teleport 1 was not confirmed')
  expect(confirm(new Session('1.21')).objections).toMatch('rule 46: teleport 1 was confirmed twice')
})

test('rule 47: up to 1.21.1 the position follows the confirmation, and only real teleports are confirmed', () => {
  expect(confirm(teleported('1.21')).toServer('position_look').objections).toBe('')
  const reversed = confirm(teleported('1.21').toServer('position_look'))
  expect(reversed.objections).toMatch('rule 47')
  expect(reversed.toServer('arm_animation').server.judge.violations).toMatchObject([{ rule: 47 }])
  expect(confirm(teleported('1.21.2').toServer('position_look')).objections).toBe('')
  expect(confirm(new Session('1.21'), 9).objections).toMatch('rule 47: teleport 9')
})

test('rule 50: from 1.21.2 ticks end', () => {
  const moving = (version, move) => {
    const session = new Session(version)
    for (let tick = 0; tick < 21; tick++) move(session)
    return session.objections
  }
  expect(moving('1.21.2', ({ client }) => client.tick())).toBe('')
  expect(moving('1.21.2', (session) => session.toServer('position'))).toMatch('rule 50')
  expect(moving('1.21', (session) => session.toServer('position'))).toBe('')
})

test('a move is made of numbers', () => {
  expect(new Session('1.21').toServer('look', { yaw: Infinity }).objections).toMatch('a move is not a number')
})
