import { setTimeout as sleep } from 'node:timers/promises'
import { RELIABLY, type Delivery } from '@viahost/spades'
import { startEnetProxy, type EnetProxyOptions } from './index'
import { EnetHost } from './transport/enet-host'
import type { EnetLink } from './transport/enet-link'

export const bytes = (...parts: (number | string | Buffer)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part))))

export const cleanups: (() => unknown)[] = []
jest.setTimeout(60_000)
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
})

/** Counted in polls, so that a busy machine does not fail a test. */
export async function until<T>(look: () => T | false | null | undefined): Promise<T> {
  for (let poll = 0; poll < 4_000; poll++) {
    const result = look()
    if (result) return result
    await sleep(5)
  }
  throw new Error(`Waited in vain for ${look}`)
}

export function openHost(accept?: (link: EnetLink, connectData: number) => void) {
  const limits = { slots: 16, maxPacketBytes: 2 ** 24, maxQueuedBytes: 2 ** 26 }
  const onError = (problem: string) => {
    throw new Error(problem)
  }
  return EnetHost.open({ ...limits, bind: { host: '127.0.0.1', port: 0 }, accept, onError })
}

/** A peer on our own transport, and what has happened to it. */
export class Watched {
  readonly packets: Buffer[] = []
  readonly deliveries: Delivery[] = []
  ended: { reason: number | string } | null = null

  constructor(readonly link: EnetLink) {
    link.listen({
      packet: (packet, delivery) => (this.packets.push(packet), this.deliveries.push(delivery)),
      closed: (reason) => (this.ended = { reason }),
      failed: (reason) => (this.ended = { reason }),
    })
  }

  send(packet: Buffer) {
    this.link.send(packet, RELIABLY)
  }

  next = () => until(() => this.packets.shift())
  reason = async () => (await until(() => this.ended)).reason
}

export async function connect(port: number, connectData = 3) {
  const host = await openHost()
  cleanups.push(() => host.close())
  return new Watched(host.connect({ host: '127.0.0.1', port }, 2, connectData, 20_000))
}

export function recordingLogger() {
  const warnings: string[] = []
  const warn = (line: string) => void warnings.push(line)
  return { warnings, createLogger: () => ({ debug() {}, info() {}, warn, error: warn }) }
}

export async function proxyTo(port: number, options: Partial<EnetProxyOptions> = {}) {
  const { warnings, createLogger } = recordingLogger()
  const common = { listen: '127.0.0.1:0', target: `127.0.0.1:${port}`, connectTimeoutMs: 20_000, createLogger }
  const proxy = await startEnetProxy({ ...common, ...options })
  cleanups.push(proxy.close)
  return { ...proxy, warnings }
}

/** A proxy before a server that sends each packet back. */
export async function echoBehindProxy(options?: Partial<EnetProxyOptions>) {
  const links: EnetLink[] = []
  const server = await openHost((link) => {
    links.push(link)
    link.listen({ packet: (packet, delivery) => link.send(packet, delivery), closed() {}, failed() {} })
  })
  cleanups.push(() => server.close())
  return { ...(await proxyTo(server.address.port, options)), links }
}

export async function expectEcho(client: Watched) {
  client.send(bytes(64, 'still here'))
  expect(await client.next()).toEqual(bytes(64, 'still here'))
}
