import { toTag } from '../game/nbt'
import { Session } from './test-support'

test.each([
  ['1.21', [0, 4]],
  ['26.1', ['add', 'leave']],
])('rule 59: on %s only members leave a team', (version, [add, leave]) => {
  const session = new Session(version)
  const [name, prefix, suffix] = ['a', 'b', 'c'].map(toTag)
  const rule = version === '1.21' ? 'always' : 'never'
  const look = {
    name,
    prefix,
    suffix,
    flags: {},
    friendlyFire: 0,
    formatting: 0,
    nameTagVisibility: rule,
    collisionRule: rule,
  }
  const change = (team, mode) => session.toClient('teams', { ...look, team, mode, players: ['Player'] })
  change('red', add)
  change('blue', add)
  expect(change('unknown', leave).objections).toBe('')
  expect(change('blue', leave).objections).toBe('')
  expect(change('red', leave).objections).toMatch('rule 59')
})

const objective = { name: 'a', action: 0, displayText: toTag('a'), type: 0, number_format: undefined }

test('rule 10: an objective is added once', () => {
  const session = new Session('1.21').toClient('scoreboard_objective', objective)
  session.toClient('scoreboard_objective', { name: 'a', action: 1 })
  expect(session.toClient('scoreboard_objective', objective).objections).toBe('')
  expect(session.toClient('scoreboard_objective', objective).objections).toMatch('rule 10')
})

test('a number format is a style or a text, as its kind says', () => {
  const formatted = (format) =>
    new Session('1.21').toClient('scoreboard_score', { number_format: format, styling: toTag({ color: 'red' }) })
      .objections
  expect(formatted(1)).toBe('')
  expect(formatted(2)).toMatch('rule text')
})
