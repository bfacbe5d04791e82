import { constants, generateKeyPairSync, privateDecrypt } from 'node:crypto'
import { orderedCaptures } from '../captures'
import { toPlain, toTag } from '../game/nbt'
import { vanillaRegistries } from '../game/vanilla-registries'
import { V, peerVersion } from '../game/versions'
import { offlineUuid } from '../scripted/client'
import { ALL_PAIRS } from './bridge'
import { bridge, joined, sharedJoin } from './older-session.fixture'
import { namesOf } from './registries.fixture'

const SPREAD = [
  ...['1.8.8', '1.12.2', '1.16.1', '1.16.5', '1.18.2', '1.19'].map((server) => ['26.1', server]),
  ...['1.12.2', '1.14.4', '1.16.1', '1.18.2', '1.19.4'].map((client) => [client, '1.8.8']),
]
const PAIRS = process.env.VIAHOST_MATRIX
  ? ALL_PAIRS.filter(([, server]) => peerVersion(server).protocol < V.v1_20)
  : SPREAD

const named = (packets, wanted: string) => packets.filter(({ name }) => name === wanted).map(({ params }) => params)
const editing = (packet: string, fields: object) => ({
  server: { edit: (name, params) => (name === packet ? { ...params, ...fields } : undefined) },
})
const text = (...strings: string[]) =>
  Buffer.concat(strings.map((each) => Buffer.from([each.length, ...Buffer.from(each)])))

it.each(PAIRS)('a %s client joins a %s server and travels through its worlds', async (clientVersion, serverVersion) => {
  const ends = await joined(clientVersion, serverVersion)
  for (const world of ['the_nether', 'the_nether', 'the_end', 'overworld']) {
    ends.server.respawn(world)
    ends.client.tick()
    expect(ends.client.judge.chunk(0, 0)).toBeDefined()
  }
  expect(ends.client.received('success')[0].uuid).toBe(offlineUuid('Scripted'))
  expect(ends.client.received('respawn')).toHaveLength(4)
  expect(ends.server.received('settings').at(-1).viewDistance).toBe(12)
  ends.assertClean()
})

describe('logging in', () => {
  it('takes a UUID without its dashes', async () => {
    const { client } = await joined('1.16.5', '1.8.8', editing('success', { uuid: '069A79F444E94726A5BEFCA90E38AAF5' }))
    expect(client.received('success')[0].uuid).toBe('069a79f4-44e9-4726-a5be-fca90e38aaf5')
  })

  it('names a UUID that is none', async () => {
    await expect(joined('1.16.5', '1.8.8', editing('success', { uuid: 'Steve' }))).rejects.toThrow('"Steve" is no UUID')
  })

  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 })
  const key = { timestamp: 1n, publicKey: Buffer.from('key'), signature: Buffer.from('certificate') }

  it.each([
    ['1.19', '1.18.2'],
    ['1.19.2', '1.19'],
    ['1.19.2', '1.8.8'],
  ])("answers in place of a %s client that signs a %s server's token", async (clientVersion, serverVersion) => {
    const { client, server } = await bridge(clientVersion, serverVersion, { server: { ignore: ['login_start'] } })
    client.send('set_protocol', {
      protocolVersion: client.version.protocol,
      serverHost: 'localhost',
      serverPort: 1,
      nextState: 2,
    })
    client.send('login_start', { username: 'Signer', signature: key })
    expect(server.received('login_start')).toEqual([{ username: 'Signer' }])

    const verifyToken = Buffer.from([1, 2, 3, 4])
    server.send('encryption_begin', {
      serverId: '',
      publicKey: publicKey.export({ format: 'der', type: 'spki' }),
      verifyToken,
    })
    const crypto = { salt: 5n, messageSignature: Buffer.alloc(256) }
    client.send('encryption_begin', { sharedSecret: Buffer.from('secret'), hasVerifyToken: false, crypto })

    const [answer] = server.received('encryption_begin')
    const padded = privateDecrypt(
      { key: privateKey, padding: constants.RSA_NO_PADDING },
      (answer.crypto ?? answer).verifyToken,
    )
    expect([padded[0], padded[1], ...padded.subarray(-5)]).toEqual([0, 2, 0, 1, 2, 3, 4])
    expect(answer.sharedSecret.toString()).toBe('secret')
  })

  it("marks a later client's answer as a token for a 1.19.2 server", async () => {
    const ends = await bridge('26.1', '1.19.2', { server: { ignore: ['login_start'] } })
    ends.client.join()
    const [sharedSecret, verifyToken] = [Buffer.from('secret'), Buffer.from('token')]
    expect(ends.up('encryption_begin', { sharedSecret, verifyToken })[0].params).toEqual({
      sharedSecret,
      hasVerifyToken: true,
      crypto: { verifyToken },
    })
  })
})

describe('joining', () => {
  it("splits 1.8's game mode, level type and difficulty into what 26.1 expects", async () => {
    const fields = { gameMode: 0b1010, dimension: -1, difficulty: 3, levelType: 'FLAT' }
    const edit = (name, params) =>
      name === 'login' ? { ...params, ...fields } : /difficulty|map_chunk/.test(name) ? null : undefined
    const { client } = await joined('26.1', '1.8.8', { server: { edit } })
    const [{ isHardcore, worldState }] = client.received('login')
    expect(isHardcore).toBe(true)
    expect(worldState).toMatchObject({
      gamemode: 'adventure',
      name: 'minecraft:the_nether',
      isFlat: true,
      isDebug: false,
    })
    expect(namesOf(client, 'dimension_type')[worldState.dimension]).toBe('the_nether')
    expect(client.received('difficulty')).toEqual([{ difficulty: 'hard', difficultyLocked: false }])
  })

  it.each([
    ['1.14.4', 0b10],
    ['1.15.2', 0b11],
    ['1.16.5', 0b10],
  ])('keeps through a respawn what a %s client kept', async (serverVersion, kept) => {
    const { client, server } = await joined('1.21.1', serverVersion)
    server.respawn()
    expect(client.received('respawn')[0].copyMetadata).toBe(kept)
  })

  it('ends the loading screen of 1.19.4 when the server does not repeat its spawn position', async () => {
    let spawns = 0
    const edit = (name) => (name === 'spawn_position' && spawns++ > 0 ? null : undefined)
    const ends = await joined('1.19.4', '1.8.8', { server: { edit } })
    const { toClient } = ends.during(() => ends.server.respawn('the_nether'))
    expect(named(toClient, 'spawn_position')).toEqual([{ location: { x: 8, y: 16, z: 8 }, angle: 0 }])
    expect(named(ends.during(() => ends.server.teleport(8, 20, 8)).toClient, 'spawn_position')).toEqual([])
    ends.assertClean()
  })

  it('gives tags again after a second join packet, which makes the client forget them', async () => {
    const ends = await joined('1.16.5', '1.12.2')
    ends.server.sendRaw(orderedCaptures('1.12.2')[0].bytes)
    ends.server.teleport(8, 20, 8)
    ends.server.teleport(8, 21, 8)
    expect(ends.client.received('tags')).toHaveLength(2)
  })

  describe("with a dimension type that a 1.18 server's registry lacks", () => {
    const dimensionLike = (name: string) => {
      const { value } = vanillaRegistries('1.18.2').get('dimension_type').get(name)
      return { type: 'compound', name: '', value: { ...value, fixed_time: { type: 'long', value: [0, 1234] } } }
    }

    it('adds it to the registry', async () => {
      const ends = await joined('1.20.6', '1.18.2', editing('login', { dimension: dimensionLike('overworld') }))
      const { dimension } = ends.client.received('login')[0].worldState
      const { body } = ends.client.judge.model.registries.get('dimension_type')[dimension]
      expect([Number(body.fixed_time), body.height]).toEqual([1234, 384])
      ends.assertClean()
    })

    it('respawns in the closest one', async () => {
      const ends = await joined('1.19.2', '1.18.2', editing('respawn', { dimension: dimensionLike('the_end') }))
      ends.server.respawn('the_end')
      expect(ends.client.received('respawn')[0].dimension).toBe('minecraft:the_end')
      ends.assertClean()
    })
  })

  it("keeps a 1.16.1 server's own dimension type", async () => {
    const registries = new Map([...vanillaRegistries('1.16.1')].map(([name, entries]) => [name, new Map(entries)]))
    const { value } = registries.get('dimension_type').get('overworld')
    registries.get('dimension_type').set('tiny', {
      type: 'compound',
      value: { ...value, name: toTag('minecraft:tiny'), shrunk: { type: 'byte', value: 1 } },
    })
    const ends = await joined('1.17.1', '1.16.1', { server: { registries } })
    ends.server.respawn('tiny')
    const dimension = toPlain(ends.client.received('respawn')[0].dimension)
    expect(dimension).toMatchObject({ coordinate_scale: 8, effects: 'minecraft:overworld', min_y: 0, height: 256 })
  })
})

describe('upkeep between 26.1 and 1.8', () => {
  let ends
  beforeAll(async () => void (ends = await sharedJoin('26.1', '1.8.8')))
  afterEach(() => ends.assertClean())

  it.each([0, 7, -1, 2 ** 31 - 1, -(2 ** 31)])('returns keep-alive %d', (keepAliveId) => {
    const { toServer } = ends.during(() => ends.server.send('keep_alive', { keepAliveId }))
    expect(named(toServer, 'keep_alive')).toEqual([{ keepAliveId }])
  })

  it('spells the locale as the server knows it', () => {
    const settings = ends.server.received('settings')[0]
    expect(settings).toEqual({ locale: 'en_US', viewDistance: 12, chatFlags: 0, chatColors: true, skinParts: 127 })
    const [{ params }] = ends.up('settings', { ...settings, locale: 'zlm_arab', mainHand: 1, particleStatus: 'all' })
    expect(params.locale).toBe('zlm_ara')
  })

  it("quotes a resource pack's hash in each answer", () => {
    const hash = 'ab'.repeat(20)
    const { toServer } = ends.during(() =>
      ends.server.send('resource_pack_send', { url: 'http://localhost/pack.zip', hash }),
    )
    expect(named(toServer, 'resource_pack_receive')).toEqual([3, 0].map((result) => ({ hash, result })))
  })

  it('shows the credits', () => {
    expect(ends.down('game_state_change', { reason: 'win_game', gameMode: 0 })[0].params).toEqual({
      reason: 'win_game',
      gameMode: 1,
    })
  })

  it("gives a real server's border vanilla's warnings: 5 blocks and 15 seconds", async () => {
    const older = await joined('1.21.1', '1.8.8')
    older.server.sendRaw(orderedCaptures('1.8.8').find(({ name }) => name === 'world_border').bytes)
    expect(older.client.received('initialize_world_border')).toMatchObject([
      { x: 0, z: 0, newDiameter: 60_000_000, portalTeleportBoundary: 29_999_984, warningBlocks: 5, warningTime: 15 },
    ])
  })

  it.each([
    [{ action: 0, radius: 50 }, 'world_border_size', { diameter: 50 }],
    [
      { action: 1, old_radius: 50, new_radius: 9, speed: 0n },
      'world_border_lerp_size',
      { oldDiameter: 50, newDiameter: 9 },
    ],
    [{ action: 2, x: 3, z: -4 }, 'world_border_center', { x: 3, z: -4 }],
    [{ action: 5, warning_blocks: 6 }, 'world_border_warning_reach', { warningBlocks: 6 }],
    [{ action: 4, warning_time: 0 }, 'world_border_warning_delay', { warningTime: 0 }],
  ])('gives a border action a packet of its own (%#)', (action, name, params) => {
    expect(ends.down('world_border', action)).toMatchObject([{ name, params }])
  })

  it('splits the events of a fight', () => {
    expect(ends.down('combat_event', { event: 0 })).toMatchObject([{ name: 'enter_combat_event' }])
    expect(ends.down('combat_event', { event: 1, duration: 40, entityId: 2 })[0].params).toEqual({ duration: 40 })
    const [{ params }] = ends.down('combat_event', { event: 2, playerId: 1, entityId: -1, message: '{"text":"Ouch"}' })
    expect(params.playerId).toBe(1)
    expect(JSON.stringify(params.message)).toContain('Ouch')
  })
})

it("decodes a 1.19.3 server's icon", async () => {
  const ends = await joined('1.20.1', '1.19.3')
  const [{ params }] = ends.down('server_data', { icon: 'data:image/png;base64,iVBO\nRw==', enforcesSecureChat: true })
  expect([params.iconBytes.toString('latin1'), params.enforcesSecureChat]).toEqual(['\x89PNG', true])
  ends.assertClean()
})

describe('plugin channels between 26.1 and 1.12.2', () => {
  let ends
  beforeAll(async () => void (ends = await sharedJoin('26.1', '1.12.2')))
  const payloads = (packets) => packets.map(({ params }) => [params.channel, params.data.toString()])
  const down = (channel: string, data = 'x') =>
    payloads(ends.down('custom_payload', { channel, data: Buffer.from(data) }))
  const up = (channel: string, data = 'x') => payloads(ends.up('custom_payload', { channel, data: Buffer.from(data) }))

  it('carry the brands', () => {
    expect(ends.client.received('custom_payload')).toEqual([{ channel: 'minecraft:brand', data: text('vanilla') }])
    expect(ends.server.received('custom_payload')).toEqual([{ channel: 'MC|Brand', data: text('vanilla') }])
  })

  it.each([
    ['BungeeCord', 'bungeecord:main'],
    ['WDL|INIT', 'legacy:wdlinit'],
    ['worldedit:cui', 'worldedit:cui'],
  ])('know %s as %s, both ways', (old, now) => {
    expect(down(old)).toEqual([[now, 'x']])
    expect(up(now)).toEqual([[old, 'x']])
    ends.assertClean()
  })

  it('are renamed in the lists that register them', () => {
    expect(down('REGISTER', 'BungeeCord\0MC|DebugPath\0My Plugin\0')).toEqual([
      ['minecraft:register', 'bungeecord:main\0legacy:myplugin'],
    ])
    expect(up('minecraft:unregister', 'legacy:myplugin\0fabric:far_too_long_a_name\0a:b')).toEqual([
      ['UNREGISTER', 'My Plugin\0a:b'],
    ])
    ends.assertClean()
  })

  it('are left out where the other side would disconnect', () => {
    expect([...down('MC|DebugPath'), ...up('fabric:far_too_long_a_name')]).toEqual([])
  })

  it('are remembered up to a limit', async () => {
    ends = await joined('26.1', '1.12.2')
    down('REGISTER', Array.from({ length: 300 }, (_, index) => `C${index}`).join('\0'))
    expect([...up('legacy:c255'), ...up('legacy:c256')].map(([channel]) => channel)).toEqual(['C255', 'legacy:c256'])
  })

  it.each([
    [['record', 'record.cat'], { flags: 3, source: 2, sound: 'minecraft:music_disc.cat' }],
    [['hostile', ''], { flags: 1, source: 5 }],
    [['', ''], { flags: 0 }],
  ])('stop the sounds %j', (strings, params) => {
    const packets = ends.down('custom_payload', { channel: 'MC|StopSound', data: text(...strings) })
    expect(packets.map(({ name, params }) => [name, params])).toEqual([['stop_sound', params]])
  })
})
