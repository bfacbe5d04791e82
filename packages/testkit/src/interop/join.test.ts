import { ALL_PAIRS, joined } from './bridge'

describe.each(ALL_PAIRS)('a %s client on a %s server', (clientVersion, serverVersion) => {
  it('joins, moves, chats, changes worlds and is configured again', async () => {
    const ends = await joined(clientVersion, serverVersion)
    const { client, server } = ends
    expect(client.judge.blockAt(3, -60, 3)?.name).toBe('stone')
    expect(client.position).toMatchObject({ x: 8.5, y: -48, z: 8.5 })

    client.tick({ x: 8.75 })
    client.chat('hello')
    client.chat('/list')
    server.send('keep_alive', { keepAliveId: 7n })
    expect(server.received('position_look').at(-1).x).toBe(8.75)
    expect(server.received('chat_message').map(({ message }) => message)).toEqual(['hello'])
    expect(server.received('chat_command').map(({ command }) => command)).toEqual(['list'])
    expect(server.received('keep_alive')).toHaveLength(1)

    server.respawn('the_nether')
    client.tick()
    expect(client.judge.blockAt(3, 4, 3)?.name).toBe('stone')
    ends.assertClean()

    if (serverVersion === '1.20.1') return
    server.reconfigure()
    client.tick()
    expect(client.received('login')).toHaveLength(2)
    ends.assertClean()
  })
})
