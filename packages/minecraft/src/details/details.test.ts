import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { EnableListener, ViaManager, ViaPlatform } from '@viahost/core'
import { ScriptedClient, ScriptedServer } from '@viahost/testkit'
import { olderLink, plainLink } from '../packets/plain-link.fixture'
import { ProtocolVersion, VersionType } from '../versions'
import { getPlayerDetails, getServerDetails, MAX_DETAILS_PLATFORMS, MAX_DETAILS_WARNINGS } from './exchange'
import { PlayerDetailsEvent, ServerDetailsEvent } from './exchange'
import { details } from './settings'

// The steps lie above this package, so only a test can reach for them.
const { forward } = jest.requireActual('@viahost/forward')

jest.setTimeout(60_000)

const BOTH = { sendPlayerDetails: true, sendServerDetails: true }
const SERVER = { specVersion: 1, version: 764, versionName: '1.20.2', versionType: 'RELEASE' }
const PLAYER = {
  ...SERVER,
  platformName: 'ViaFabricPlus',
  platformVersion: '3.3.1',
  version: 762,
  versionName: '1.19.4',
}
const KINDS = ['proxy', 'app', 'mod', 'server'] as const

const payload = (kind: string, content: unknown) => ({
  channel: `vv:${kind}_details`,
  data: Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content)),
})
const detailsAt = (peer: ScriptedClient | ScriptedServer) =>
  peer.received('custom_payload').filter(({ channel }) => channel.startsWith('vv:'))
const parsedAt = (peer: ScriptedClient | ScriptedServer) =>
  detailsAt(peer).map(({ channel, data }) => [channel, JSON.parse(data)])

function heardBy(manager: ViaManager) {
  const heard = { player: [] as unknown[], server: [] as unknown[] }
  manager.getEvents().on(PlayerDetailsEvent, ({ source, details }) => heard.player.push([source, details]))
  manager.getEvents().on(ServerDetailsEvent, ({ source, details }) => heard.server.push([source, details]))
  return heard
}

type Host = [server: string, addons?: EnableListener[], platform?: Partial<ViaPlatform>]

/** Strict peers, with hosts between them from the client's end on. */
async function chain(clientVersion: string, ...plans: Host[]) {
  const hosts = []
  for (const [target, addons = [], platform] of plans) {
    const link = await plainLink(ProtocolVersion.find(target), [forward(), ...addons], platform)
    hosts.push(Object.assign(link, { heard: heardBy(link.manager) }))
  }
  const [client, server] = [new ScriptedClient(clientVersion), new ScriptedServer(plans.at(-1)[0])]
  client.onSend = hosts[0].fromClient
  server.onSend = hosts.at(-1).fromServer
  hosts.forEach((host, at) => {
    host.toClient = hosts[at - 1]?.fromServer ?? ((bytes) => client.receive(bytes))
    host.toServer = hosts[at + 1]?.fromClient ?? ((bytes) => server.receive(bytes))
  })
  client.join()
  return { client, server, hosts, host: hosts[0] }
}

describe('sending', () => {
  test('is off unless asked for, and each direction has its switch', async () => {
    const counts = async (...addons: EnableListener[]) => {
      const { client, server } = await chain('26.1', ['1.20.1', addons])
      return [detailsAt(server).length, detailsAt(client).length]
    }
    expect(await counts()).toEqual([0, 0])
    expect(await counts(details({ sendPlayerDetails: true }))).toEqual([1, 0])
    expect(await counts(details({ sendServerDetails: true }))).toEqual([0, 1])
    await expect(counts(details({ detailsChannel: 'vv' as any }))).rejects.toThrow('"detailsChannel" must be one of')
  })

  test('can be switched on in the config file', async () => {
    const folder = mkdtempSync(path.join(tmpdir(), 'viahost-'))
    mkdirSync(path.join(folder, 'minecraft'))
    writeFileSync(path.join(folder, 'minecraft/config.json'), '{ "sendServerDetails": true, "detailsChannel": "app" }')
    const { client } = await chain('26.1', ['26.1', [], { getDataFolder: () => folder }])
    rmSync(folder, { recursive: true })
    expect(parsedAt(client)).toEqual([['vv:app_details', { ...SERVER, version: 775, versionName: '26.1' }]])
  })

  test.each([
    ['proxy', {}],
    ['server', { isProxy: () => false }],
    ['app', { getPlatformKind: () => 'app' }],
    ['mod', { getPlatformKind: () => 'mod' }],
  ] as any[])('uses the %s channel, once, in play', async (kind, platform) => {
    const { client, server, host } = await chain('26.1', ['1.20.2', [details(BOTH)], platform])
    server.reconfigure()
    const player = { ...SERVER, platformName: 'Plain', platformVersion: '1.0', version: 775, versionName: '26.1' }
    expect(client.received('login')).toHaveLength(2)
    expect(parsedAt(server)).toEqual([[`vv:${kind}_details`, player]])
    expect(parsedAt(client)).toEqual([[`vv:${kind}_details`, SERVER]])
    expect(host.warnings).toEqual([])
    for (const peer of [client, server]) peer.assertClean()
  })

  test("goes the platform's own way where it has one", async () => {
    const own = { sendCustomPayload: jest.fn(), sendCustomPayloadToClient: jest.fn() }
    const { client, server, host } = await chain('26.1', ['1.20.2', [details(BOTH)], own])
    expect([detailsAt(client), detailsAt(server)]).toEqual([[], []])
    expect(own.sendCustomPayload.mock.calls.map(([, channel]) => channel)).toEqual(['vv:proxy_details'])
    const [[connection, , data]] = own.sendCustomPayloadToClient.mock.calls
    expect([connection === host.connection, JSON.parse(data)]).toEqual([true, SERVER])
  })

  test.each([
    ['1.7.10', true, 1],
    ['1.7.10', false, 0],
    ['1.8', false, 1],
  ])('fits the channel names of %s (proxy: %s)', async (name, isProxy, atServer) => {
    const link = await olderLink(ProtocolVersion.find(name), [details(BOTH)], { isProxy: () => isProxy })
    expect(JSON.parse(link.atClient[1].params.data).version).toBe(link.connection.serverVersion.version)
    expect(link.atServer).toHaveLength(atServer)
    expect(link.warnings).toEqual(atServer ? [] : [expect.stringContaining('channel names of 1 to 16 characters')])
  })

  test('any payload is checked against what its receiver takes', async () => {
    const { client, server, host } = await chain('26.1', ['1.20.1'])
    const { connection } = host
    expect(() => connection.sendCustomPayload('MC|Brand', Buffer.of())).toThrow('such as "namespace:path"')
    expect(() => connection.sendCustomPayload('a:b', Buffer.alloc(32_768))).toThrow('up to 32767 bytes')
    expect(() => connection.sendCustomPayloadToClient('a:b', Buffer.alloc(2 ** 20 + 1))).toThrow('up to 1048576 bytes')
    connection.sendCustomPayload('a:b', Buffer.alloc(32_767))
    connection.sendCustomPayloadToClient('a:b', Buffer.alloc(2 ** 20))
    expect([server, client].map((peer) => peer.log.at(-1).params.data.length)).toEqual([32_767, 2 ** 20])
    for (const peer of [client, server]) peer.assertClean()
  })
})

describe('receiving', () => {
  const asMod: Host = ['1.20.1', [], { getPlatformKind: () => 'mod' }]

  test.each([[KINDS], [KINDS.toReversed()]])('takes all four channels both ways, once each: %j', async (kinds) => {
    const { client, server, host } = await chain('26.1', asMod)
    for (const kind of [...kinds, ...kinds]) {
      client.send('custom_payload', payload(kind, { ...PLAYER, extra: 1 }))
      server.send('custom_payload', payload(kind, SERVER))
    }
    expect(host.heard).toEqual({
      player: kinds.map((kind) => [kind, PLAYER]),
      server: kinds.map((kind) => [kind, SERVER]),
    })
    for (const get of [getPlayerDetails, getServerDetails])
      expect(get(host.connection).map(({ channel }) => channel)).toEqual(kinds.map((kind) => `vv:${kind}_details`))
    expect([detailsAt(client).length, detailsAt(server).length, host.warnings]).toEqual([8, 8, []])
  })

  test('takes every version type, from a bounded number of platforms', async () => {
    const { client, host } = await chain('26.1', asMod)
    const types = 'CLASSIC ALPHA_INITIAL ALPHA_LATER BETA_INITIAL BETA_LATER RELEASE_INITIAL RELEASE SPECIAL'.split(' ')
    for (let at = 0; at <= MAX_DETAILS_PLATFORMS; at++)
      client.send('custom_payload', payload('mod', { ...PLAYER, platformName: `${at}`, versionType: types[at % 8] }))
    client.send('custom_payload', payload('mod', { ...PLAYER, platformName: '0' }))
    expect(getPlayerDetails(host.connection).map(({ details }) => details.versionType)).toEqual([...types, ...types])
    expect([Object.keys(VersionType), host.warnings]).toEqual([types, [expect.stringContaining('16 platforms')]])
  })

  test("follows the server's details when a proxy moves the player", async () => {
    const { server, host } = await chain('26.1', asMod)
    for (const version of [764, 765]) server.send('custom_payload', payload('proxy', { ...SERVER, version }))
    expect([host.heard.server.length, getServerDetails(host.connection)[0].details.version]).toEqual([2, 765])
  })

  test.each([
    [Buffer.from('{'), 'it is not JSON in UTF-8'],
    [Buffer.from('"\xff"', 'latin1'), 'it is not JSON in UTF-8'],
    [null, 'it is not an object'],
    [{ ...PLAYER, specVersion: 2 }, 'specVersion 2 is unknown'],
    [{ ...PLAYER, specVersion: '1' }, 'it has no specVersion number'],
    [{ ...PLAYER, version: 1.5 }, 'version is not a protocol number'],
    [{ ...PLAYER, versionType: 'toString' }, 'versionType is not a known type'],
    [{ ...PLAYER, platformName: 'x'.repeat(129) }, 'platformName is not a string of up to 128 characters'],
    [{ ...PLAYER, extra: 'x'.repeat(4096) }, 'it is over the limit of 4096 bytes'],
  ])('ignores a bad payload with a log line, and passes it on: %#', async (content, reason) => {
    const { client, server, host } = await chain('1.20.1', asMod)
    for (let count = 0; count < 10; count++) client.send('custom_payload', payload('app', content))
    const line = `Ignored vv:app_details from the client of connection 1 (Scripted): ${reason}`
    expect(host.warnings).toEqual(Array(MAX_DETAILS_WARNINGS).fill(line))
    expect([host.heard.player, detailsAt(server).length]).toEqual([[], 10])
  })

  test.each([
    ['26.1', '1.20.1'],
    ['26.1', '26.1'],
  ])('a proxy drops what a %s client forges for a %s server, in either state', async (version, target) => {
    const { client, server, host } = await chain(version, [target])
    client.send('custom_payload', payload('proxy', PLAYER))
    if (target === '26.1') {
      client.ignore.add('finish_configuration')
      server.reconfigure()
    }
    for (const kind of ['proxy', 'mod']) client.send('custom_payload', payload(kind, PLAYER))
    expect([parsedAt(server), host.heard.player]).toEqual([[['vv:mod_details', PLAYER]], [['mod', PLAYER]]])
    expect(host.warnings).toEqual(Array(2).fill(expect.stringContaining('Dropped vv:proxy_details from the client')))
  })
})

describe('a chain of two hosts', () => {
  const summary = (entries: any[]) => entries.map(([source, { versionName }]) => `${source} ${versionName}`).sort()

  test('tells each end about both', async () => {
    const app: Host = ['1.20.2', [details(BOTH)], { getPlatformKind: () => 'app' }]
    const { client, server, hosts } = await chain('26.1', app, ['1.20.1', [details(BOTH)]])
    expect(summary(parsedAt(server))).toEqual(['vv:app_details 26.1', 'vv:proxy_details 1.20.2'])
    expect(summary(parsedAt(client))).toEqual(['vv:app_details 1.20.2', 'vv:proxy_details 1.20'])
    expect(hosts.map(({ heard }) => [summary(heard.player), summary(heard.server)])).toEqual([
      [[], ['proxy 1.20']],
      [['app 26.1'], []],
    ])
    expect(hosts.flatMap(({ warnings }) => warnings)).toEqual([])
    for (const peer of [client, server]) peer.assertClean()
  })

  test('tells a 1.8 server, and a client with stricter channel names, about both', async () => {
    const app: Host = ['1.12.2', [details(BOTH)], { getPlatformKind: () => 'app' }]
    const { client, server, hosts } = await chain('26.1', app, ['1.8.8', [details(BOTH)]])
    expect(summary(parsedAt(server))).toEqual(['vv:app_details 26.1', 'vv:proxy_details 1.12.2'])
    expect(summary(parsedAt(client))).toEqual(['vv:app_details 1.12.2', 'vv:proxy_details 1.8'])
    await Promise.all(hosts.map(({ manager }) => manager.destroy()))
  })

  test.each([
    [true, []],
    [false, ['vv:proxy_details 26.1']],
  ])('of proxies needs the second to trust the first (dropForgedDetails: %s)', async (dropForgedDetails, expected) => {
    const { server } = await chain('26.1', ['1.20.2', [details(BOTH)]], ['1.20.1', [details({ dropForgedDetails })]])
    expect(summary(parsedAt(server))).toEqual(expected)
  })
})
