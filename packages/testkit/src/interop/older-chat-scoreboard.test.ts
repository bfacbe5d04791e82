import type { Bridge } from './bridge'
import { paramsOf, strictJoins, textOf } from './older-chat.fixture'

const join = strictJoins()
const [ADD, REMOVE, CHANGE, JOIN, LEAVE] = [0, 1, 2, 3, 4]
const [RED, RESET] = [12, 21]

function team(ends: Bridge, name: string, mode: number, more = {}) {
  const packet = ends.server.canSend('teams') ? 'teams' : 'scoreboard_team'
  const definition = { name, prefix: '', suffix: '', friendlyFire: 3, nameTagVisibility: 'never', color: 0 }
  const sent = { team: name, mode, ...definition, collisionRule: 'pushOwnTeam', players: [], ...more }
  return paramsOf(ends.down(packet, sent), 'teams')
}

const parts = (...extra: unknown[]) => ({ text: '', extra })

it.each<[string, string, unknown[]]>([
  ['', '', ['', RESET, '']],
  ['§c', '§r', ['', RED, '']],
  ['[A] §c', ' x', [{ text: '[A] ', color: 'white' }, RED, { text: ' x', color: 'red' }]],
  ['§9A§r ', '!', [parts({ text: 'A', color: 'blue' }, ' '), RESET, '!']],
  [
    '§c§lKil',
    'ls§r: 3',
    [
      { text: 'Kil', color: 'red', bold: true },
      RED,
      parts({ text: 'ls', color: 'red', bold: true }, { text: ': 3', color: 'white' }),
    ],
  ],
])('prefix %j and suffix %j style a name as they did', async (prefix, suffix, expected) => {
  const [shown] = team(await join('1.16.5', '1.12.2'), 'a', ADD, { prefix, suffix })
  expect([textOf(shown.prefix), shown.formatting, textOf(shown.suffix)]).toEqual(expected)
  expect(shown).toMatchObject({ friendlyFire: 3, nameTagVisibility: 'never', collisionRule: 'pushOwnTeam' })
})

it('a client that still draws section signs across a name gets them as they are', async () => {
  const [shown] = team(await join('1.15.2', '1.12.2'), 'a', ADD, { prefix: '[A] §c§l', suffix: '§cx' })
  expect([textOf(shown.prefix), shown.formatting, textOf(shown.suffix)]).toEqual(['§r[A] §c§l', RED, '§cx'])
})

it.each(['1.9', '1.16.5', '26.1'])('on 1.8 a player of %s is always in a team that nobody pushes', async (client) => {
  const ends = await join(client, '1.8')
  const players = [ends.client.username]
  const [own] = paramsOf(ends.client.log, 'teams')
  expect(own).toMatchObject({ collisionRule: 'never', players })

  const rejoins = (name: string, mode: number, more = {}) =>
    team(ends, name, mode, more).filter((each) => each.team === own.team).length
  expect(team(ends, 'a', ADD, { players })).toMatchObject([{ team: 'a', collisionRule: 'never' }])
  expect([
    rejoins('a', CHANGE),
    rejoins('b', ADD, { players: ['Other'] }),
    rejoins('b', JOIN, { players }),
    rejoins('a', REMOVE),
    rejoins('b', LEAVE, { players: ['Other'] }),
    rejoins('b', LEAVE, { players }),
    rejoins('b', JOIN, { players }),
    rejoins('b', REMOVE),
  ]).toEqual([0, 0, 0, 0, 0, 1, 0, 1])
})

const objective = (ends: Bridge, name: string, action: number, type = 'integer') =>
  paramsOf(ends.down('scoreboard_objective', { name, action, displayText: '§6Gold', type }), 'scoreboard_objective')

it('objectives and scores of 1.8 reach 26.1', async () => {
  const ends = await join('26.1', '1.8')
  const shown = [...objective(ends, 'a', ADD), ...objective(ends, 'b', ADD, 'hearts')]
  expect(shown.map(({ displayText, type }) => [textOf(displayText), type])).toEqual([
    [{ text: 'Gold', color: 'gold' }, 0],
    [{ text: 'Gold', color: 'gold' }, 1],
  ])
  const score = { itemName: '§aAl', scoreName: 'a', value: 5 }
  expect(ends.down('scoreboard_score', { ...score, action: 0 })).toMatchObject([{ params: score }])
  expect(ends.down('scoreboard_score', { ...score, scoreName: '', action: 1 })).toMatchObject([
    { name: 'reset_score', params: { entity_name: '§aAl', objective_name: undefined } },
  ])
})

it('an objective is not added twice', async () => {
  const ends = await join('26.1', '1.12.2')
  expect([ADD, ADD, REMOVE, ADD].map((action) => objective(ends, 'a', action).length)).toEqual([1, 0, 1, 1])
})

it('a second join empties the scoreboard', async () => {
  let login = {}
  const edit = (name: string, params: object) => void (name === 'login' && (login = params))
  const ends = await join('26.1', '1.12.2', { server: { edit } })
  objective(ends, 'a', ADD)
  team(ends, 'b', ADD)
  expect(ends.down('login', login).slice(0, 3)).toMatchObject([
    { name: 'scoreboard_objective', params: { name: 'a', action: REMOVE } },
    { name: 'teams', params: { team: 'b' } },
    { name: 'login' },
  ])
  expect(objective(ends, 'a', ADD)).toHaveLength(1)
})
