import { bridge, gameData, joined, packetCodec, type Bridge } from '@viahost/testkit'
import { step } from '../step'
import { ProtocolVersion } from '../versions'

const MOVE = { entityId: 7, dX: 1, dY: 2, dZ: 3, onGround: true }
const encode = (version: string, name: string, params: object) =>
  packetCodec(version).encode('play', 'toClient', name, params)
const kickOf = ({ client }: Bridge) =>
  JSON.stringify(client.log.findLast(({ name }) => name.includes('disconnect'))?.params.reason)

describe('routes', () => {
  async function handedOn(client: string, server: string, bytes: Buffer) {
    const ends = await joined(client, server)
    const seen: Buffer[] = []
    ends.connection.channel.pipeline.addLast('spy', { inbound: (packet) => void seen.push(packet) })
    ends.server.sendRaw(bytes)
    return seen
  }

  it('hand on the very buffer of a packet that is the same', async () => {
    const bytes = encode('1.21.6', 'rel_entity_move', MOVE)
    expect((await handedOn('1.21.8', '1.21.6', bytes))[0]).toBe(bytes)
  })

  it('change only the id of a move, across every step, without reading it', async () => {
    const surplus = (version: string) => Buffer.concat([encode(version, 'rel_entity_move', MOVE), Buffer.from([9])])
    expect(await handedOn('26.1', '1.20.1', surplus('1.20.1'))).toEqual([surplus('26.1')])
  })

  it('are shared by the connections of a pair until a step is added', async () => {
    const { manager, connection } = await joined('26.1', '1.20.1')
    const routesOf = () => {
      const translator = manager.getProtocolManager().getBaseProtocol().createTranslator(connection, null)
      return translator['findRoutes'](ProtocolVersion.v26_1, ProtocolVersion.v1_20)
    }
    const first = routesOf()
    expect(routesOf()).toBe(first)
    manager
      .getProtocolManager()
      .registerProtocol(
        step(ProtocolVersion.v1_20, ProtocolVersion.v26_1, {}),
        ProtocolVersion.v26_1,
        ProtocolVersion.v1_20,
      )
    expect(routesOf().path.steps).toHaveLength(2)
  })
})

describe('errors', () => {
  it('kick with one log line that names state, packet and field', async () => {
    const ends = await joined('26.1', '1.20.1')
    ends.server.send('block_change', { location: { x: 0, y: 0, z: 0 }, type: 999_999 })
    const cause =
      'clientbound block_change failed while decoding from 1.20 (state play) at field type: 1.20 has no block state with id 999999'
    expect(ends.warnings).toEqual([`Closing connection 1 (Scripted): ${cause}`])
    expect(kickOf(ends)).toContain(cause)
  })

  it('name the step', async () => {
    const ends = await joined('26.1', '1.20.1')
    ends.client.send('configuration_acknowledged')
    expect(ends.warnings).toEqual([
      expect.stringContaining('in step 1.20 <-> 1.20.2: the client was not asked to configure'),
    ])
  })

  it.each([
    ['an unknown id', [0xfe, 0x01], '1.20 has no clientbound packet 0xfe in state play'],
    ['an empty packet', [], 'The server sent an empty packet in state play'],
    ['surplus bytes', [...encode('1.20.1', 'unload_chunk', { chunkX: 0, chunkZ: 0 }), 0], '1 bytes are left over'],
  ])('are plain for %s', async (_, bytes, message) => {
    const ends = await joined('26.1', '1.20.1')
    ends.server.sendRaw(Buffer.from(bytes))
    expect(kickOf(ends)).toContain(message)
  })

  it('are not made of a value that vanilla lets pass', async () => {
    const ends = await joined('26.1', '1.20.1')
    const bytes = encode('1.20.1', 'game_state_change', { reason: 'start_raining', gameMode: 0 }).fill(99, 1, 2)
    expect(ends.during(() => ends.server.sendRaw(bytes)).toClient[0].bytes[1]).toBe(255)
    ends.assertClean()
  })

  it('cost a broken sound one warning in ten seconds, and not the connection', async () => {
    const ends = await joined('26.1', '1.20.1')
    const broken = () =>
      ends.down('sound_effect', {
        sound: { soundId: 99_999 },
        soundCategory: 'master',
        x: 0,
        y: 0,
        z: 0,
        volume: 1,
        pitch: 1,
        seed: 0n,
      })
    const now = jest.spyOn(Date, 'now').mockReturnValue(0)
    expect([broken(), broken(), ends.warnings.length]).toEqual([[], [], 1])
    now.mockReturnValue(10_000)
    broken()
    now.mockRestore()
    expect([ends.warnings.length, ends.connection.closed]).toEqual([2, false])
  })
})

describe('the handshake', () => {
  it('tells a client that cannot join which versions can', async () => {
    const ends = await bridge('1.20.2', '1.21.4')
    ends.client.join()
    expect(kickOf(ends)).toContain(
      'Minecraft 1.20.2 cannot join this 1.21.4 server. Use a version from 1.21.4 to 26.1.2.',
    )
    expect(ends.server.log).toEqual([])
  })

  it.each([
    ['26.1', '1.20.1', 775],
    ['1.20.2', '1.21.4', 769],
  ])('shows a %s client the status of a %s server under protocol %i', async (client, server, protocol) => {
    const ends = await bridge(client, server)
    ends.client.requestStatus()
    expect(JSON.parse(ends.client.received('server_info')[0].response)).toMatchObject({
      version: { protocol },
      description: { text: 'A scripted server' },
    })
  })

  it('tells the connection who plays, and on what', async () => {
    const { connection } = await joined('26.1', '1.20.1')
    expect(connection).toMatchObject({ username: 'Scripted', uuid: expect.stringMatching(/^[\da-f-]{36}$/) })
    expect([connection.clientVersion.name, connection.serverVersion.name]).toEqual(['26.1', '1.20'])
  })
})

describe('a packet written in one version', () => {
  it.each([
    ['on the path', '26.1', '1.20.1', '1.21.1'],
    ['before the server', '26.1', '1.21.5', '1.20.1'],
    ['of the client', '1.21.4', '1.20.1', '1.21.4'],
  ])('reaches the client from a version %s', async (_, client, server, written) => {
    const ends = await joined(client, server)
    const type = ProtocolVersion.find(written).data.packetByKey('clientbound', 'block_change')
    const body = encode(written, 'block_change', {
      location: { x: 1, y: 2, z: 3 },
      type: gameData(written).defaultState('beacon'),
    }).subarray(1)
    ends.manager.getProtocolManager().createPacketWrapper(type, body, ends.connection).send()
    expect(ends.client.judge.blockAt(1, 2, 3).name).toBe('beacon')
  })

  it('reaches the server', async () => {
    const ends = await joined('1.21.4', '1.20.1')
    const type = ProtocolVersion.v26_1.data.packetByKey('serverbound', 'attack')
    ends.connection.send(type, Buffer.from([7]))
    expect(ends.server.log.at(-1)).toMatchObject({ name: 'use_entity', params: { target: 7, mouse: 1 } })
  })
})
