import { peerVersion, V } from '../game/versions'
import { joined, SPREAD_OF_PAIRS } from './bridge'
import { crosses, PAIR_TITLE, pairsToTest, untilTestEnds } from './pairs.fixture'

const SPREAD = [...SPREAD_OF_PAIRS.map((pair) => pair.join('/')), '1.12.2/1.8', '1.16.5/1.8', '1.16.5/1.12.2']

describe.each(pairsToTest(SPREAD))(PAIR_TITLE, (clientVersion, serverVersion) => {
  it('joins, moves, chats, changes worlds and is configured again', async () => {
    const also = crosses(clientVersion, serverVersion, V.v1_13) ? ([20] as const) : []
    const ends = untilTestEnds(await joined(clientVersion, serverVersion, { client: { also } }))
    const { client, server } = ends
    const { protocol } = peerVersion(serverVersion)
    const floor = protocol < V.v1_18 ? 0 : -64
    expect([15, 16].map((height) => client.judge.blockAt(3, floor + height, 3)?.name)).toEqual(['stone', 'air'])
    expect(client.position).toMatchObject({ x: 8.5, y: floor + 16, z: 8.5 })

    client.tick({ x: 8.75 })
    client.chat('hello')
    client.chat('/list')
    server.send('keep_alive', { keepAliveId: protocol < V.v1_12_2 ? 7 : 7n })
    expect(server.received('position_look').at(-1).x).toBe(8.75)
    const said = server.log.filter(({ name }) => /^chat(_message|_command)?$/.test(name))
    expect(said.map(({ name, params }) => [name, params.message ?? params.command])).toEqual(
      protocol < V.v1_19
        ? [
            ['chat', 'hello'],
            ['chat', '/list'],
          ]
        : [
            ['chat_message', 'hello'],
            ['chat_command', 'list'],
          ],
    )
    expect(server.received('keep_alive')).toHaveLength(1)

    server.respawn('the_nether')
    client.tick()
    expect(client.judge.model.dimension).toMatchObject({ world: 'the_nether', hasSkyLight: false })
    expect(client.judge.blockAt(3, 4, 3)?.name).toBe('stone')
    ends.assertClean()

    if (protocol < V.v1_20_2) return
    server.reconfigure()
    client.tick()
    expect(client.received('login')).toHaveLength(2)
    ends.assertClean()
  }, 30_000)
})
