import { orderedCaptures } from '../captures'
import type { Bridge } from './bridge'
import { capturedServers, paramsOf, strictJoins } from './older-chat.fixture'

const join = strictJoins()
afterEach(() => void jest.useRealTimers())

const ask = (ends: Bridge, transactionId: number, text: string) =>
  paramsOf(ends.up('tab_complete', { transactionId, text }), 'tab_complete').map((params) => params.text)

it.each(['1.13', '26.1'])('behind 1.8, %s may type any command and asks the server about it', async (client) => {
  const [{ nodes, rootIndex }] = paramsOf((await join(client, '1.8')).client.log, 'declare_commands')
  expect(nodes[rootIndex].children.map((index: number) => nodes[index])).toMatchObject([
    {
      flags: { has_command: 1 },
      extraNodeData: {
        parser: 'brigadier:string',
        properties: 'GREEDY_PHRASE',
        suggestionType: 'minecraft:ask_server',
      },
    },
  ])
})

it.each<[string, string, string, string, string]>([
  ['26.1', '/gam', '/gam', '/gamemode', '/gamemode'],
  ['26.1', '//wa', '//wa', '//wand', '//wand'],
  ['26.1', '/gamemode cr', '/gamemode cr', 'creative', '/gamemode creative'],
  ['26.1', '/gamemode ', '/gamemode ', 'creative', '/gamemode creative'],
  ['26.1', 'gam', '/gam', '/gamemode', 'gamemode'],
  ['1.13', 'gamemode cr', '/gamemode cr', 'creative', 'gamemode creative'],
])('%s completes %j', async (client, typed, asked, answer, completed) => {
  const ends = await join(client, '1.8')
  expect(ask(ends, 7, typed)).toEqual([asked])
  const [{ params }] = ends.down('tab_complete', { matches: [answer] })
  const { transactionId, start, length, matches } = params
  expect([transactionId, typed.slice(0, start) + matches[0].match + typed.slice(start + length)]).toEqual([
    7,
    completed,
  ])
})

it('an answer is never taken for that of a later request', async () => {
  const ends = await join('26.1', '1.12.2')
  expect([ask(ends, 1, '/g'), ask(ends, 2, '/gi'), ask(ends, 3, '/giv')]).toEqual([['/g'], [], []])
  const stale = ends.during(() => ends.server.send('tab_complete', { matches: ['/gamemode', '/give'] }))
  expect(stale).toMatchObject({ toClient: [], toServer: [{ params: { text: '/giv' } }] })
  expect(ends.down('tab_complete', { matches: ['/give'] })).toMatchObject([{ params: { transactionId: 3 } }])
  expect(ends.down('tab_complete', { matches: ['unasked'] })).toEqual([])
})

it('a request that is never answered holds up the next for a second', async () => {
  const ends = await join('26.1', '1.12.2')
  jest.useFakeTimers()
  ask(ends, 1, '/a')
  ask(ends, 2, '/ab')
  const askedIn = (time: number) => paramsOf(ends.during(() => jest.advanceTimersByTime(time)).toServer, 'tab_complete')
  expect([askedIn(999), askedIn(1)]).toMatchObject([[], [{ text: '/ab' }]])
})

it('a fast typist stays below what Bukkit takes for spam, and the last key is still completed', async () => {
  const ends = await join('26.1', '1.12.2')
  jest.useFakeTimers()
  const line = `/msg friend ${'word '.repeat(20)}`
  let [spam, worst, answered] = [0, 0, 0]
  for (let tick = 0; tick < line.length * 2 + 20; tick++) {
    if (tick % 2 === 0 && tick < line.length * 2) ask(ends, tick, line.slice(0, tick / 2 + 1))
    jest.advanceTimersByTime(50)
    for (; answered < ends.server.received('tab_complete').length; answered++) {
      worst = Math.max(worst, (spam += 10))
      ends.server.send('tab_complete', { matches: [] })
    }
    spam = Math.max(spam - 1, 0)
  }
  // A message adds 20, and is a kick above 200.
  expect(worst + 6 * 20).toBeLessThanOrEqual(200)
  expect(ends.server.received('tab_complete').at(-1).text).toBe(line)
})

it("1.8 completes the line of a later version's command block", async () => {
  const ends = await join('1.12.2', '1.8')
  const lookedAtBlock = { x: 1, y: 2, z: 3 }
  expect(ends.up('tab_complete', { text: 'sa', assumeCommand: true, lookedAtBlock })).toMatchObject([
    { params: { text: '/sa', block: lookedAtBlock } },
  ])
  expect(ends.down('tab_complete', { matches: ['/say'] })).toMatchObject([{ params: { matches: ['say'] } }])
})

const STRUCTURES = { registry: 'minecraft:worldgen/structure' }

it.each<[string, string, string, unknown, string, unknown]>([
  ['1.13.2', '1.14', 'minecraft:nbt', undefined, 'minecraft:nbt_compound_tag', undefined],
  ['1.16.5', '26.1', 'forge:modid', undefined, 'brigadier:string', 'SINGLE_WORD'],
  ['1.16.5', '26.1', 'minecraft:message', undefined, 'brigadier:string', 'GREEDY_PHRASE'],
  ['1.16.5', '1.19.4', 'minecraft:time', undefined, 'minecraft:time', { min: 0 }],
  ['1.16.5', '26.1', 'minecraft:mob_effect', undefined, 'minecraft:resource', { registry: 'minecraft:mob_effect' }],
  ['1.19', '1.19.3', 'minecraft:resource', STRUCTURES, 'minecraft:resource_key', STRUCTURES],
  ['1.18.2', '26.1', 'minecraft:resource_or_tag', STRUCTURES, 'minecraft:resource_or_tag_key', STRUCTURES],
  ['1.19.3', '26.1', 'minecraft:message', undefined, 'minecraft:message', undefined],
])('from %s to %s, the argument type %s', async (server, client, parser, properties, ...expected) => {
  const flags = { unused: 0, has_custom_suggestions: 0, has_redirect_node: 0, has_command: 0 }
  const nodes = [
    { flags: { ...flags, command_node_type: 0 }, children: [1] },
    { flags: { ...flags, command_node_type: 2 }, children: [], extraNodeData: { name: 'a', parser, properties } },
  ]
  const [{ params }] = (await join(client, server)).down('declare_commands', { nodes, rootIndex: 0 })
  const { extraNodeData: data } = params.nodes[1]
  expect([data.parser, data.properties]).toEqual(expected)
})

it.each(capturedServers('1.13.2', '1.16.5', '1.19.2'))(
  'the captured tree of %s keeps its shape in 26.1',
  async (server) => {
    const [sent] = paramsOf(orderedCaptures(server), 'declare_commands')
    const [{ params: shown }] = (await join('26.1', server)).down('declare_commands', sent)
    const shape = ({ nodes }) => nodes.map((node) => [node.extraNodeData?.name, node.children, node.redirectNode])
    expect(shape(shown)).toEqual(shape(sent))
    // Only a type that vanilla does not have becomes a word.
    const words = ({ nodes }) => nodes.filter((node) => node.extraNodeData?.properties === 'SINGLE_WORD').length
    expect(words(shown)).toBe(words(sent))
  },
)
