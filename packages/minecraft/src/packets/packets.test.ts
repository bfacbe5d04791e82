import { JoinEvent } from '@viahost/core'
import { bridge, gameData, joined, orderedCaptures, packetCodec, PacketSampler, type Bridge } from '@viahost/testkit'
import { CapturedWorld } from '../codec/captured-world.fixture'
import { MAX_WAITING_PACKETS } from '../translation/outbox'
import { ProtocolVersion } from '../versions'
import { encodeChecked, fieldsOf } from './content'
import { packetType } from './names'
import { onPacket } from './on-packet'
import { createPacket } from './packet'
import { PacketBuffer } from './packet-buffer'
import { olderLink } from './plain-link.fixture'

jest.setTimeout(60_000)

const { v1_7_6, v1_8, v1_12_2, v1_20, v1_20_3, v1_21_4, v26_1 } = ProtocolVersion
const PAIRS = [
  ['26.1', '1.20.1'],
  ['1.20.1', '1.20.1'],
  ['26.1', '26.1'],
]
const CAMERA = { direction: 'clientbound', name: 'camera' } as const
const PIG = { entityId: 7, objectUUID: '00000000-0000-0000-0000-000000000007', x: 0, y: 0, z: 0, pitch: 0, yaw: 0 }
const SPAWN = { ...PIG, headPitch: 0, objectData: 0, velocity: { x: 0, y: 0, z: 0 } }
const camera = (cameraId: number) => createPacket(v1_20, 'clientbound', 'camera', { cameraId })
const cameras = ({ client }: Bridge) => client.received('camera').map(({ cameraId }) => cameraId)
const transformer = ({ manager }: Bridge, version: ProtocolVersion): any =>
  manager.getProtocolManager().createPacketTransformer(version)

describe('listening', () => {
  describe.each(PAIRS)('between a %s client and a %s server', (client, server) => {
    test('reads, changes and cancels, on an open connection', async () => {
      const ends = await joined(client, server)
      const later = jest.fn()
      const stop = onPacket(ends.manager, CAMERA, (event) => {
        const { cameraId } = event.fields
        if (cameraId === 2) event.fields.cameraId = 300
        if (cameraId === 3) event.fields = { cameraId: 30 }
        if (cameraId === 4) event.body = new PacketBuffer().writeVarInt(40)
        if (cameraId === 5) event.cancel()
      })
      onPacket(ends.manager, { ...CAMERA, name: 'PacketPlayOutCamera' }, ({ body }) => later(body.readVarInt()))
      for (const cameraId of [1, 2, 3, 4, 5]) ends.down('camera', { cameraId })
      stop()
      ends.down('camera', { cameraId: 5 })
      expect([cameras(ends), later.mock.calls.flat()]).toEqual([0, 1].map(() => [1, 300, 30, 40, 5]))
      ends.assertClean()
    })

    test("shows each side's version, in both directions", async () => {
      const ends = await joined(client, server)
      const seen: string[] = []
      for (const side of ['server', 'client'] as const) {
        onPacket(ends.manager, { ...CAMERA, side }, ({ type }) => seen.push(`${side} ${type.version.version}`))
        onPacket(ends.manager, { direction: 'serverbound', name: 'held_item_slot', side }, (event) => {
          event.fields.slotId = side === 'client' ? event.fields.slotId + 1 : event.fields.slotId * 2
        })
      }
      ends.down('camera', { cameraId: 1 })
      expect(seen).toEqual([`server ${ends.server.version.protocol}`, `client ${ends.client.version.protocol}`])
      expect(ends.up('held_item_slot', { slotId: 2 })[0].params).toEqual({ slotId: 6 })
    })

    test('knows the world from before the listener came', async () => {
      const ends = await joined(client, server)
      ends.down('spawn_entity', { ...SPAWN, type: gameData(server).idOf('entity_type', 'pig') })
      const seen: unknown[] = []
      onPacket(ends.manager, { direction: 'clientbound', name: 'entity_metadata' }, ({ fields }: any) => {
        seen.push(fields.metadata[0].name)
        fields.metadata[0].value = 4
      })
      onPacket(ends.manager, { direction: 'clientbound', name: 'map_chunk' }, ({ fields }: any) => {
        seen.push(Object.values<any>(fields).find((value) => value?.[0]?.blocks).length)
      })
      const [{ params }] = ends.down('entity_metadata', {
        entityId: 7,
        metadata: [{ key: 9, type: 'float', value: 9 }],
      })
      expect(params.metadata).toEqual([{ key: 9, type: 'float', value: 4 }])
      ends.server.respawn()
      expect(seen).toEqual(['health', 24])
      ends.assertClean()
    })
  })

  test('hands on the very buffer unless it is changed, and never writes to it', async () => {
    const ends = await joined('26.1', '26.1')
    const out: Buffer[] = []
    ends.connection.channel.pipeline.addLast('spy', { inbound: (packet) => void out.push(packet) })
    onPacket(ends.manager, { direction: 'clientbound', name: 'custom_payload' }, (event) => {
      event.body.readString()
      if (event.fields.channel === 'a:change') event.fields.data.fill(2)
    })
    const encode = (channel: string, fill: number) =>
      packetCodec('26.1').encode('play', 'toClient', 'custom_payload', { channel, data: Buffer.of(fill) })
    const sent = [encode('a:keep', 1), encode('a:change', 1)]
    for (const bytes of sent) ends.server.sendRaw(bytes)
    expect(out[0]).toBe(sent[0])
    expect([out[1], sent[1]]).toEqual([encode('a:change', 2), encode('a:change', 1)])
  })

  test('decodes no packet but its own, and that only when asked', async () => {
    const ends = await joined('26.1', '1.20.1')
    const read = jest.spyOn((packetType(v1_20, 'clientbound', 'camera') as any).layout, 'read')
    onPacket(ends.manager, { direction: 'clientbound', name: 'experience' }, ({ fields }) => fields)
    onPacket(ends.manager, CAMERA, () => {})
    ends.down('camera', { cameraId: 1 })
    expect(read).not.toHaveBeenCalled()
    onPacket(ends.manager, CAMERA, ({ fields }) => fields)
    ends.down('camera', { cameraId: 1 })
    expect(read).toHaveBeenCalled()
    read.mockRestore()
  })

  test.each([
    ['throws', (event) => ((event.fields.cameraId = 9), event.body, JSON.parse('{')), 'JSON'],
    ['misspells a field', (event) => (event.fields = { cameraID: 9 }), 'field cameraId is missing'],
    ['leaves surplus bytes', (event) => event.body.writeByte(0), '1 bytes are left over'],
    ['changes it too late', (event) => Promise.resolve().then(() => event.cancel()), 'camera has gone on'],
  ])('a listener that %s costs one log line and its own changes', async (_, listener, problem) => {
    const ends = await joined('26.1', '1.20.1')
    onPacket(ends.manager, CAMERA, (event) => void event.fields.cameraId++)
    onPacket(ends.manager, CAMERA, listener)
    for (const cameraId of [1, 2]) ends.down('camera', { cameraId })
    await new Promise(setImmediate)
    expect([cameras(ends), ends.warnings]).toEqual([[2, 3], [expect.stringContaining(problem)]])
    expect(ends.warnings[0]).toContain('failed on clientbound camera of connection 1 (Scripted)')
  })

  test.each(PAIRS)(
    'a %s client joins a %s server with every field read, and no state change cancelled',
    async (...pair) => {
      const ends = await bridge(...(pair as [string, string]))
      const read = new Set<string>()
      for (const direction of ['clientbound', 'serverbound'] as const)
        for (const side of ['server', 'client'] as const)
          onPacket(ends.manager, { direction, side }, (event) => event.fields && read.add(event.type.name))
      onPacket(ends.manager, { direction: 'clientbound', name: 'login.success' }, (event) => event.cancel())
      ends.client.join()
      expect(ends.warnings.splice(0)).toEqual([expect.stringContaining('so it cannot be cancelled')])
      expect([...read]).toEqual(expect.arrayContaining(['set_protocol', 'login', 'map_chunk', 'window_items']))
      ends.assertClean()
    },
  )

  test('a version selects by layout, and a wrong name fails at once', async () => {
    const ends = await joined('26.1', '1.20.1')
    const seen: string[] = []
    for (const version of [v1_20, v26_1])
      for (const name of ['camera', 'unload_chunk'])
        onPacket(ends.manager, { direction: 'clientbound', name, version }, () => seen.push(`${version} ${name}`))
    ends.down('camera', { cameraId: 1 })
    ends.down('unload_chunk', { chunkX: 0, chunkZ: 0 })
    expect(seen).toEqual(['1.20 camera', '26.1 camera', '1.20 unload_chunk'])
    expect(() => onPacket(ends.manager, { ...CAMERA, name: 'camra' }, () => {})).toThrow('did you mean camera')
  })

  test('ends of one version may use ids that we do not know', async () => {
    const ends = await joined('26.1', '26.1')
    ends.client.receive = jest.fn()
    ends.server.judge.sent = () => undefined
    for (let count = 0; count < 20; count++) ends.server.send('spawn_entity', { ...SPAWN, type: 9999 })
    expect([ends.warnings, (ends.client.receive as jest.Mock).mock.calls.length]).toEqual([[], 20])
  })
})

describe('sending', () => {
  test('a name and a buffer reach many players, past one who cannot be reached', async () => {
    const players = [await joined('1.20.1', '1.20.1'), await joined('26.1', '1.20.1'), await joined('26.1', '26.1')]
    const packet = createPacket('1.20.4', 'clientbound', 'PacketPlayOutCamera', new PacketBuffer().writeVarInt(300))
    expect(() => packet.send(players.map(({ connection }) => connection))).toThrow(
      'Could not send camera to connection 1 (Scripted): No steps lead from a 1.20.3 packet to a 1.20 client',
    )
    expect(players.map(cameras)).toEqual([[], [300], [300]])
  })

  test.each([
    ...PAIRS.map((pair) => [...pair, v1_20]),
    ['26.1', '1.20.1', v1_21_4],
    ['26.1', '1.20.1', v26_1],
    ['26.1', '1.21.4', v1_20_3],
    ['26.1', '1.8.8', v1_20],
  ] as any[])('typed fields reach a %s client of a %s server from %s', async (client, server, version) => {
    const ends = await joined(client, server)
    const packets = transformer(ends, version)
    const [stateId, item] = [1, { type: 'diamond_sword', count: 1, components: { custom_name: 'Sting' } }]
    const { toClient } = ends.during(() => {
      packets.send(ends.connection, 'block_change', { location: { x: 1, y: 2, z: 3 }, type: 'beacon' })
      packets.send(ends.connection, 'system_chat', { content: { text: 'Hi', color: 'gold' }, isActionBar: false })
      packets.send(ends.connection, 'set_slot', { windowId: 0, stateId, slot: 36, item })
      packets.send(ends.connection, 'spawn_entity', { ...SPAWN, type: 'pig' })
      const metadata = [{ name: 'health', type: 'float', value: 3 }]
      packets.send(ends.connection, 'entity_metadata', { entityId: 7, metadata })
    })
    const text = (name: string) => JSON.stringify(toClient.find((packet) => packet.name === name).params)
    expect(ends.client.judge.blockAt(1, 2, 3).name).toBe('beacon')
    expect(text('system_chat')).toMatch(/Hi.*gold|gold.*Hi/)
    expect(text('set_slot')).toContain('Sting')
    expect(toClient.at(-1).params.metadata).toEqual([{ key: 9, type: 'float', value: 3 }])
    ends.assertClean()
  })

  test.each([
    ['26.1', '1.8.8'],
    ['26.1', '1.21.4'],
    ['1.12.2', '1.12.2'],
    ['1.8.8', '1.8.8'],
  ])('typed fields of 1.8 reach a %s client of a %s server', async (client, server) => {
    const ends = await joined(client, server)
    const packets = transformer(ends, v1_8)
    const { toClient } = ends.during(() => {
      packets.send(ends.connection, 'chat', { message: { text: 'Hi', color: 'gold' }, position: 1 })
      packets.send(ends.connection, 'set_slot', {
        windowId: 0,
        slot: 36,
        item: { type: 'red_wool', count: 3, components: {} },
      })
      packets.send(ends.connection, 'block_change', { location: { x: 1, y: 2, z: 3 }, type: 'beacon' })
    })
    await ends.manager.destroy()
    expect(JSON.stringify(toClient[0].params)).toMatch(/Hi.*gold|gold.*Hi/)
    expect(toClient.find(({ name }) => name === 'set_slot').params.item.itemCount).toBe(3)
    expect(ends.client.judge.blockAt(1, 2, 3).name).toBe('beacon')
    expect(ends.warnings).toEqual([])
  })

  test('reaches the server, from a transformer and from a wrapper', async () => {
    const ends = await joined('1.21.4', '1.20.1')
    transformer(ends, v26_1).sendToServer(ends.connection, 'held_item_slot', { slotId: 3 })
    const type = packetType(v1_20, 'serverbound', 'held_item_slot')
    ends.manager.getProtocolManager().createPacketWrapper(type, { slotId: 4 }, ends.connection).sendToServer()
    expect(ends.server.received('held_item_slot')).toEqual([{ slotId: 3 }, { slotId: 4 }])
  })

  test.each(PAIRS)('fires the event once on each side unless told not to (%s, %s)', async (client, server) => {
    const ends = await joined(client, server)
    for (const side of ['server', 'client'] as const)
      onPacket(ends.manager, { ...CAMERA, side }, (event) => void (event.fields.cameraId += 10))
    camera(1).send(ends.connection)
    camera(2).send(ends.connection, { event: false })
    ends.down('camera', { cameraId: 3 })
    expect(cameras(ends)).toEqual([21, 2, 23])
  })

  test('from a listener follows the packet being handled, and cannot go round for ever', async () => {
    const ends = await joined('26.1', '1.20.1')
    const stop = onPacket(ends.manager, CAMERA, ({ connection }) => camera(2).send(connection, { event: false }))
    ends.down('camera', { cameraId: 1 })
    expect(cameras(ends)).toEqual([1, 2])
    stop()
    onPacket(ends.manager, CAMERA, (event) => (event.cancel(), camera(2).send(event.connection)))
    ends.down('camera', { cameraId: 1 })
    expect([ends.connection.closed, ends.warnings]).toEqual([true, [expect.stringContaining('packets in a row')]])
  })

  test.each([
    ['1.20.1', v1_20],
    ['1.20.1', v1_21_4],
    ['1.20.1', v26_1],
    ['26.1', v1_20],
  ])('waits while the client of a %s server is configured (written in %s)', async (server, version) => {
    const ends = await bridge('26.1', server, { client: { ignore: ['finish_configuration'] } })
    const joins = jest.fn()
    ends.manager.getEvents().on(JoinEvent, joins)
    ends.client.join()
    for (const cameraId of [1, 2]) transformer(ends, version).send(ends.connection, 'camera', { cameraId })
    transformer(ends, v26_1).sendToServer(ends.connection, 'held_item_slot', { slotId: 3 })
    expect([cameras(ends), ends.server.received('held_item_slot'), joins.mock.calls]).toEqual([[], [], []])

    ends.client.send('finish_configuration')
    const names = ends.client.log.map(({ name }) => name)
    expect(names.indexOf('camera')).toBeGreaterThan(names.indexOf(server === '26.1' ? 'login' : 'update_health'))
    expect([cameras(ends), ends.server.received('held_item_slot').length, joins.mock.calls.length]).toEqual([
      [1, 2],
      1,
      1,
    ])
    ends.assertClean()
  })

  test('waits through a reconfiguration, within a limit', async () => {
    const ends = await joined('26.1', '26.1')
    ends.client.ignore.add('select_known_packs')
    ends.server.reconfigure()
    const ping = createPacket(v26_1, 'clientbound', 'configuration.custom_payload', {
      channel: 'a:b',
      data: Buffer.of(),
    })
    expect(ends.during(() => ping.send(ends.connection)).toClient).toMatchObject([{ state: 'configuration' }])
    const packet = createPacket(v26_1, 'clientbound', 'camera', { cameraId: 1 })
    for (let count = 0; count < MAX_WAITING_PACKETS; count++) packet.send(ends.connection)
    expect(() => packet.send(ends.connection)).toThrow('at most 4096 packets')
    ends.client.send('select_known_packs', { packs: [] })
    expect(cameras(ends)).toHaveLength(MAX_WAITING_PACKETS)
    expect(() => ping.send(ends.connection)).toThrow('while the client is in state play')
    ends.assertClean()
  })

  test.each([
    ['camera', {}, 'In clientbound camera of 1.20, field cameraId is missing'],
    ['camera', { cameraId: 2 ** 31 }, 'field cameraId cannot hold 2147483648'],
    ['camera', { cameraId: '1' }, 'field cameraId must be a number'],
    ['camera', Buffer.of(1, 2), '1 bytes are left over'],
    ['block_change', { location: { x: 0, y: 0, z: 0 }, type: 'marble' }, 'has no block marble'],
    ['block_change', { location: { x: 0, z: 0 }, type: 'stone' }, 'field location.y is missing'],
    ['block_change', Buffer.of(1), 'at field location'],
    ['login.success', Buffer.of(), 'changes the protocol state'],
  ])('a bad %s is an error for its sender alone: %j', async (name, content, message) => {
    const ends = await joined('26.1', '1.20.1')
    const { toClient } = ends.during(() => {
      expect(() => transformer(ends, v1_20).send(ends.connection, name, content)).toThrow(message)
    })
    expect([toClient, ends.down('camera', { cameraId: 1 }).length, ends.warnings]).toEqual([[], 1, []])
  })
})

test.each([v1_7_6, v1_8, v1_12_2])('names, buffers and events work between two ends of %s', async (version) => {
  const link = await olderLink(version)
  onPacket(link.manager, { direction: 'clientbound', name: 'held_item_slot' }, ({ fields }) => void fields.slot++)
  link.down('held_item_slot', { slot: 1 })
  const body = new PacketBuffer(version).writeString('{"text":"Hi"}')
  if (version !== v1_7_6) body.writeByte(0)
  createPacket(version, 'clientbound', 'PacketPlayOutChat', body).send(link.connection)
  expect(link.atClient.slice(1)).toMatchObject([{ params: { slot: 2 } }, { params: { message: '{"text":"Hi"}' } }])
  expect(link.warnings).toEqual([])
})

describe('the check of given fields passes', () => {
  test('every captured packet of a vanilla server', () => {
    const world = new CapturedWorld()
    const checked = orderedCaptures().map(({ bytes }) => {
      const { packet, fields } = world.receive(bytes)
      return encodeChecked(packet, fields, world.client)
    })
    expect(checked.length).toBeGreaterThan(200)
  })

  test.each(['1.20.1', '26.1'])('a sample of each packet of %s', async (version) => {
    const ends = await joined(version, version)
    const { session } = ends.connection.translator as any
    const sampler = new PacketSampler(version, 1, ends.client.judge.model.registries)
    const packets = session.client.version.data.packets.filter(({ state }) => state === 'play')
    expect(packets.length).toBeGreaterThan(150)
    for (const packet of packets) {
      const way = packet.direction === 'clientbound' ? 'toClient' : 'toServer'
      const leg = session.senderOf(packet.direction)
      for (const sample of sampler.cover('play', way, packet.name)) {
        const fields = fieldsOf(packet, packetCodec(version).encode('play', way, packet.name, sample), leg)
        expect(() => encodeChecked(packet, fields, leg)).not.toThrow()
      }
    }
  })
})
