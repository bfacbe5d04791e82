import { orderedCaptures } from '../captures'
import { toBigInt } from '../game/nbt'
import { capturedServers, json, paramsOf, strictJoins, textOf } from './older-chat.fixture'

const join = strictJoins()
const AL = '00000000-0000-4000-8000-000000000001'
const SIGNATURE = Buffer.alloc(256, 7)

describe('from the client', () => {
  it.each<[string, string, number]>([
    ['1.12.2', '1.8', 100],
    ['26.1', '1.10', 100],
    ['26.1', '1.11', 256],
  ])('%s says at most what %s takes', async (client, server, limit) => {
    const ends = await join(client, server)
    const heard = (text: string) => paramsOf(ends.during(() => ends.client.chat(text)).toServer, 'chat')
    expect(heard('/time set day')).toEqual([{ message: '/time set day' }])
    expect(heard('a'.repeat(256))).toEqual([{ message: 'a'.repeat(limit) }])
    expect(heard('a'.repeat(limit - 1) + (limit < 256 ? '😀' : ''))).toEqual([{ message: 'a'.repeat(limit - 1) }])
  })

  it.each(['1.16.5', '1.19', '1.19.2', '1.19.4'])('a long command is cut for %s', async (server) => {
    const [{ params }] = (await join('26.1', server)).up('chat_command', { command: 'a'.repeat(300) })
    expect(params.message ?? params.command).toBe((server === '1.16.5' ? '/' : 'a') + 'a'.repeat(255))
  })

  it.each([
    ['1.19.2', '1.19'],
    ['1.19.3', '1.19'],
    ['26.1', '1.19.2'],
  ])('a signature of %s does not reach %s', async (client, server) => {
    const ends = await join(client, server)
    const signed = {
      ...{ timestamp: 5n, salt: 9n, signedPreview: true, previousMessages: [] },
      ...{ offset: 0, messageCount: 0, acknowledged: Buffer.alloc(3), checksum: 0 },
    }
    const [{ params: message }] = ends.up('chat_message', { ...signed, message: 'hi', signature: SIGNATURE })
    const [{ params: command }] = ends.up(client === '26.1' ? 'chat_command_signed' : 'chat_command', {
      ...{ ...signed, command: 'me waves', argumentSignatures: [{ argumentName: 'action', signature: SIGNATURE }] },
    })
    expect(message).toMatchObject({ message: 'hi', signature: Buffer.alloc(0), signedPreview: false })
    expect(command).toMatchObject({ command: 'me waves', argumentSignatures: [], signedPreview: false })
    expect([message.salt, command.salt].map(toBigInt)).toEqual([0n, 0n])
  })

  it('a command that has no time of its own does not reach 1.19.2 as expired', async () => {
    const started = BigInt(Date.now())
    const [{ params }] = (await join('26.1', '1.19.2')).up('chat_command', { command: 'help' })
    expect(toBigInt(params.timestamp)).toBeGreaterThanOrEqual(started)
  })

  it('a signature reaches 1.19.3, which signs as 26.1 does', async () => {
    const fields = { timestamp: 5n, salt: 9n, offset: 0, acknowledged: Buffer.alloc(3), checksum: 0 }
    const [{ params }] = (await join('26.1', '1.19.3')).up('chat_message', {
      ...{ ...fields, message: 'hi', signature: SIGNATURE },
    })
    expect([params.signature, toBigInt(params.timestamp), toBigInt(params.salt)]).toEqual([SIGNATURE, 5n, 9n])
  })
})

describe('from the server', () => {
  it.each(['1.19.2', '26.1'])('chat and the action bar of 1.8 reach %s', async (client) => {
    const ends = await join(client, '1.8')
    const shown = [0, 1, 2].flatMap((position) => ends.down('chat', { message: json('§chi'), position }))
    expect(paramsOf(shown, 'system_chat').map(({ content, isActionBar }) => [textOf(content), isActionBar])).toEqual([
      ['§chi', false],
      ['§chi', false],
      ['§chi', true],
    ])
  })

  it('1.19 is given the ids that its registry has for the chat and the action bar', async () => {
    const ends = await join('1.19', '1.8')
    const [{ dimensionCodec }] = paramsOf(ends.client.log, 'login')
    const types = textOf(dimensionCodec)['minecraft:chat_type'].value
    const shown = [0, 2].flatMap((position) => ends.down('chat', { message: json('hi'), position }))
    expect(shown.map(({ params }) => types.find(({ id }) => id === params.type)?.name)).toEqual([
      'minecraft:system',
      'minecraft:game_info',
    ])
  })

  it.each<[number, object]>([
    [0, { translate: 'chat.type.text', with: ['Al', 'hi'] }],
    [4, { translate: 'commands.message.display.incoming', color: 'gray', italic: true, with: ['Al', 'hi'] }],
    [5, { translate: 'chat.type.team.text', with: ['Reds', 'Al', 'hi'] }],
  ])('chat of type %i on 1.19 is decorated', async (type, expected) => {
    const [{ name, params }] = (await join('1.19.2', '1.19')).down('player_chat', {
      ...{ signedChatContent: json('signed'), unsignedChatContent: json('hi'), type, senderUuid: AL },
      ...{ senderName: json('Al'), senderTeam: json('Reds'), timestamp: 1n, salt: 1n, signature: SIGNATURE },
    })
    expect([name, textOf(params.content), params.isActionBar]).toEqual(['system_chat', expected, false])
  })

  const signedOn1_19_2 = (more = {}) => ({
    ...{ senderUuid: AL, signature: SIGNATURE, plainMessage: 'you rat', timestamp: 1n, salt: 1n, previousMessages: [] },
    ...{ filterType: 0, type: 2, networkName: json('Al'), ...more },
  })

  it('chat of 1.19.2 keeps its type and its filter', async () => {
    const ends = await join('1.20', '1.19.2')
    const shown = (more: object) =>
      paramsOf(ends.down('player_chat', signedOn1_19_2(more)), 'profileless_chat').map(({ message, type, name }) => [
        textOf(message),
        type,
        textOf(name),
      ])
    expect(shown({})).toEqual([['you rat', 2, 'Al']])
    expect(shown({ formattedMessage: json('You rat!') })).toEqual([['You rat!', 2, 'Al']])
    expect(shown({ filterType: 2, filterTypeMask: [0b1110000n] })).toEqual([['you ###', 2, 'Al']])
    expect(shown({ filterType: 1 })).toEqual([])
  })

  it('a 1.19.2 server is told of every 64th signed message, and of no unsigned one', async () => {
    const ends = await join('26.1', '1.19.2')
    const { toServer } = ends.during(() => {
      for (let count = 1; count <= 130; count++) {
        ends.server.send('player_chat', signedOn1_19_2({ signature: Buffer.alloc(256, count) }))
        ends.server.send('player_chat', signedOn1_19_2({ signature: Buffer.alloc(0) }))
      }
    })
    expect(paramsOf(toServer, 'message_acknowledgement')).toEqual(
      [64, 128].map((count) => ({
        previousMessages: [],
        lastRejectedMessage: { sender: AL, signature: Buffer.alloc(256, count) },
      })),
    )
  })

  it.each<[string, number[]]>([
    ['1.8', [0, 1, 2, 3, 4]],
    ['1.12.2', [0, 1, 3, 4, 5]],
  ])('the titles of %s each find their packet', async (server, actions) => {
    const ends = await join('1.20', server)
    const fields = { text: json('Go'), fadeIn: 1, stay: 2, fadeOut: 3 }
    expect(actions.flatMap((action) => ends.down('title', { ...fields, action }))).toMatchObject([
      { name: 'set_title_text', params: { text: json('Go') } },
      { name: 'set_title_subtitle', params: { text: json('Go') } },
      { name: 'set_title_time', params: { fadeIn: 1, stay: 2, fadeOut: 3 } },
      { name: 'clear_titles', params: { reset: false } },
      { name: 'clear_titles', params: { reset: true } },
    ])
  })

  it('title actions make room for the action bar in 1.11', async () => {
    const times = { fadeIn: 1, stay: 2, fadeOut: 3 }
    const [{ params }] = (await join('1.12.2', '1.8')).down('title', { action: 2, ...times })
    expect(params).toMatchObject({ action: 3, ...times })
    const [bar] = (await join('26.1', '1.12.2')).down('title', { action: 2, text: json('Go') })
    expect([bar.name, textOf(bar.params.text)]).toEqual(['action_bar', 'Go'])
  })

  it('the tab list of 1.8 reaches 26.1', async () => {
    const ends = await join('26.1', '1.8')
    const properties = [{ name: 'textures', value: 'e30=', signature: 'c2ln' }]
    const entry = { uuid: AL, name: 'Al', properties, gamemode: 3, ping: 40, displayName: json('Sir Al') }
    const change = (action: string) => ends.down('player_info', { action, data: [entry] })[0]
    const actionsOf = ({ params }) => Object.keys(params.action).filter((name) => params.action[name] === true)

    const added = change('add_player')
    expect(added.params.data).toMatchObject([
      { uuid: AL, player: { name: 'Al', properties }, gamemode: 3, latency: 40 },
    ])
    expect([Boolean(added.params.data[0].listed), textOf(added.params.data[0].displayName)]).toEqual([true, 'Sir Al'])
    for (const action of ['update_game_mode', 'update_latency', 'update_display_name'])
      expect(actionsOf(change(action))).toEqual([action])
    expect(change('remove_player')).toMatchObject({ name: 'player_remove', params: { players: [AL] } })

    const [{ params }] = ends.down('playerlist_header', { header: "{text:'Top'}", footer: '{"translate":""}' })
    expect([textOf(params.header), textOf(params.footer)]).toEqual(['Top', { translate: '' }])
  })
})

describe.each(capturedServers('1.8', '1.12.2', '1.16.5', '1.19', '1.19.2'))(
  'the chat that was captured from %s',
  (server) => {
    it('reaches 26.1, each key with words for it', async () => {
      const ends = await join('26.1', server)
      const { language } = require('minecraft-data')('26.1')
      const captures = orderedCaptures(server)
      for (const { name, params } of captures) if (name === 'player_info') ends.down(name, params)
      const sent = captures.filter(({ name }) => /^(system_|player_)?chat$/.test(name))
      const shown = sent.flatMap(({ name, params }) => ends.down(name, params))
      expect(sent.length).toBeGreaterThan(0)
      expect(shown).toHaveLength(sent.length)

      const wordless: string[] = []
      JSON.stringify(
        shown.map(({ params }) => textOf(params.content ?? params.message ?? params.networkName)),
        (_, part) => (part?.translate && !(part.translate in language) && !part.fallback && wordless.push(part), part),
      )
      expect(wordless).toEqual([])
    })
  },
)

it('a player who is listed again with another skin is removed first, since 1.19.3 would keep the old one', async () => {
  const ends = await join('26.1', '1.12.2')
  const add = (value: string, uuid = '00000000-0000-4000-8000-000000000077') => {
    const data = [{ uuid, name: 'slot', properties: [{ name: 'textures', value }], gamemode: 0, ping: 0 }]
    return ends.down('player_info', { action: 'add_player', data }).map(({ name }) => name)
  }
  expect([add('a'), add('a'), add('b')]).toEqual([['player_info'], ['player_info'], ['player_remove', 'player_info']])
  const [{ uuid: self }] = paramsOf(ends.client.log, 'success')
  expect([add('a', self), add('b', self)]).toEqual([['player_info'], ['player_info']])
})
