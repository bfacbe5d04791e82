import { networkInterfaces } from 'node:os'
import { deadPort, gameServer, join, noNames, ping, proxyTo, until } from './proxy.fixture'

const intents = ({ handshakes }: { handshakes: any[] }) => handshakes.map(({ nextState }) => nextState)
const srv = (name: string, port: number, priority = 0) => ({ name, port, priority, weight: 1 })
const loopback = async () => ['127.0.0.1']
const hasIpv6 = Object.values(networkInterfaces()).some((each) => each?.some(({ address }) => address === '::1'))

describe("the target's version", () => {
  test('is not asked for when it is given', async () => {
    const server = await gameServer('1.8.8')
    await join((await proxyTo(server.port, { targetVersion: '1.8.9' })).port, '1.8.8')
    expect(intents(server)).toEqual([2])
  })

  test('is found by one ping for joins that come together', async () => {
    const server = await gameServer('1.8.8')
    const { port } = await proxyTo(server.port)
    await Promise.all(['one', 'two', 'three'].map((name) => join(port, '1.8.8', name)))
    expect(intents(server)).toEqual([1, 2, 2, 2])
  })

  test('is found anew when the server comes back on another', async () => {
    const first = await gameServer('1.21.8')
    const { port } = await proxyTo(first.port)
    const client = await join(port, '1.21.8')
    await first.stop()
    await until(() => client.ended)
    const second = await gameServer('1.21.6', { port: first.port })
    expect((await join(port, '1.21.8')).kicks).toEqual([])
    expect(second.handshakes.at(-1).protocolVersion).toBe(771)
  })

  test.each([
    [{ name: 'Future', protocol: 9999 }, /protocol 9999/],
    [undefined, /names no version/],
  ])('in a status of %j is reported', async (version, message) => {
    const server = await gameServer('1.8.8', { beforePing: (status: any) => ({ ...status, version }) })
    const { port, warnings } = await proxyTo(server.port)
    expect((await join(port, '1.8.8')).kicks).toHaveLength(1)
    expect(warnings).toEqual([expect.stringMatching(message)])
  })
})

describe('SRV records', () => {
  test('are tried by priority, past one that is dead and one that never resolves', async () => {
    const [wanted, spare] = [await gameServer('1.8.8'), await gameServer('1.8.8')]
    const records = [srv('spare.test', spare.port, 9), srv('wanted.test.', wanted.port, 5)]
    records.push(srv('dead.test', await deadPort(), 1), srv('silent.test', wanted.port, 2))
    const resolveSrv = jest.fn(async () => records)
    const lookup = (host: string) => (host === 'silent.test' ? new Promise<never>(() => {}) : loopback())
    const options = { resolver: { resolveSrv, lookup }, targetVersion: 47, timeouts: { connect: 3000 } }
    await join((await proxyTo('game.test', options)).port, '1.8.8')
    expect(resolveSrv.mock.calls).toEqual([['_minecraft._tcp.game.test']])
    expect(wanted.handshakes).toMatchObject([{ serverHost: 'wanted.test', serverPort: wanted.port }])
    expect(spare.handshakes).toEqual([])
  })

  test('are not asked for when a port is given, and each address is tried', async () => {
    const server = await gameServer('1.8.8')
    const resolver = { resolveSrv: jest.fn(), lookup: async () => ['127.0.0.2', '127.0.0.1'] }
    await join((await proxyTo(`game.test:${server.port}`, { resolver })).port, '1.8.8')
    expect(resolver.resolveSrv).not.toHaveBeenCalled()
    expect(server.handshakes.at(-1)).toMatchObject({ serverHost: 'game.test', nextState: 2 })
  })

  test.each([
    ['are missing, the host itself is used', noNames.resolveSrv, 'no address for game.test'],
    ['name the root, there is no server', async () => [srv('.', 1)], 'leads to no address'],
  ])('where they %s', async (_, resolveSrv, detail) => {
    const { port, warnings } = await proxyTo('game.test', { resolver: { ...noNames, resolveSrv } })
    await join(port, '1.8.8')
    expect(warnings).toEqual([expect.stringContaining(detail)])
  })
})

describe('a target that is the proxy itself', () => {
  test.each(['127.0.0.1', 'game.test'])('is refused at the start as %s, and the port is freed', async (host) => {
    const port = await deadPort()
    const options = { listen: `127.0.0.1:${port}`, resolver: { ...noNames, lookup: loopback } }
    await expect(proxyTo(`${host}:${port}`, options)).rejects.toThrow(/^target: .* the proxy itself/)
    expect((await proxyTo(await deadPort(), options)).port).toBe(port)
  })

  test('is refused when its name comes to mean that later', async () => {
    const port = await deadPort()
    const resolver = { ...noNames }
    const { warnings } = await proxyTo(`game.test:${port}`, { listen: `127.0.0.1:${port}`, resolver })
    resolver.lookup = loopback
    await join(port, '1.8.8')
    expect(warnings).toEqual([expect.stringContaining('is the proxy itself')])
    expect((await ping(port, '1.8.8')).version.name).toBe('Offline')
  })
})
;(hasIpv6 ? test : test.skip)('IPv6 works on both legs', async () => {
  const server = await gameServer('1.8.8', { host: '::1' })
  const proxy = await proxyTo(`[::1]:${server.port}`, { listen: '[::1]:0' })
  expect(proxy.address).toBe(`[::1]:${proxy.port}`)
  await join(proxy.port, '1.8.8', 'tester', '::1')
  expect(server.handshakes.at(-1)).toMatchObject({ serverHost: '::1', nextState: 2 })
})
