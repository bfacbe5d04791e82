import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import type { Addon, UserConnection, ViaManager } from '@viahost/core'
import type { ResourceWatch } from './resource-watch'
import type { GameDriver, Peer, PeerEvents, PlatformUnderTest, RunningPlatform, ServerPeer } from './types'

const DEFAULT_TIMEOUT_MS = 10_000
const POLL_MS = 2
const MAX_QUOTED_WARNINGS = 5

/** A peer, and what has happened to it. */
export class Watched<Controls extends Peer = Peer> {
  joined = false
  closed = false
  kickReason: string | null = null
  problem: string | null = null
  readonly inbox: Buffer[] = []
  readonly peer: Controls

  constructor(
    readonly role: 'client' | 'server',
    create: (events: PeerEvents) => Controls,
  ) {
    this.peer = create({
      joined: () => (this.joined = true),
      message: (payload) => this.inbox.push(payload),
      kicked: (reason) => (this.kickReason = reason),
      closed: () => (this.closed = true),
      failed: (problem) => (this.problem ??= problem),
    })
  }
}

type Maybe<T> = T | false | null | undefined

export interface Pair {
  readonly client: Watched
  readonly server: Watched<ServerPeer>
  readonly connection: UserConnection
}

export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem)
}

/** One run of a platform, for one check. */
export class Trial<Link> {
  readonly warnings: string[] = []
  addonState: 'not enabled' | 'enabled' | 'undone' = 'not enabled'
  /** For the servers of later connections. */
  compress = false

  private running: RunningPlatform<Link> | null = null
  private closing: Promise<void> | null = null
  private dataFolder: string | null = null
  private readonly clients: Watched[] = []
  private readonly servers: Watched<ServerPeer>[] = []

  constructor(
    readonly platform: PlatformUnderTest<Link>,
    readonly driver: GameDriver<Link>,
  ) {}

  get manager(): ViaManager {
    demand(this.running, 'The platform has not started')
    return this.running.manager
  }

  async start(): Promise<void> {
    const { driver } = this
    const warn = (line: string): void => void this.warnings.push(line)
    const witness: Addon = {
      name: 'contract',
      enable: (manager) => {
        this.addonState = 'enabled'
        manager.onDestroy(() => void (this.addonState = 'undone'))
      },
    }
    this.dataFolder = await mkdtemp(path.join(tmpdir(), 'viahost-contract-'))
    const starting = this.platform.start({
      clientVersion: driver.clientVersion,
      serverVersion: driver.serverVersion,
      addons: [witness],
      createLogger: () => ({ debug() {}, info() {}, warn, error: warn }),
      dataFolder: this.dataFolder,
      serve: (link) => {
        this.servers.push(new Watched('server', (events) => driver.server(link, events, { compress: this.compress })))
      },
    })
    this.running = await this.inTime('the platform to start', starting)
  }

  async connect(): Promise<Watched> {
    demand(this.running, 'The platform has not started')
    const link = await this.inTime('the platform to take a connection', this.running.connect())
    const client = new Watched('client', (events) => this.driver.client(link, events))
    this.clients.push(client)
    return client
  }

  async join(): Promise<Pair> {
    const [earlierServers, earlierConnections] = [this.servers.length, this.manager.getConnections()]
    const client = await this.connect()
    const server = await this.until('the client to join the server', () => {
      demand(!client.closed, `The client was turned away: ${client.kickReason ?? 'its connection closed'}`)
      return client.joined && this.servers.slice(earlierServers).find(({ joined }) => joined)
    })
    const connection = this.manager.getConnections().find((each) => !earlierConnections.includes(each))
    demand(connection, 'A client has joined, but the host has no UserConnection for it')
    return { client, server, connection }
  }

  /** Waits for a truthy result, and gives up early if a peer objects to what it got. */
  async until<T>(what: string, look: () => Maybe<T> | Promise<Maybe<T>>): Promise<T> {
    const limit = this.platform.timeoutMs ?? DEFAULT_TIMEOUT_MS
    // Counted in polls, so that a process that is starved of CPU does not fail a sound platform.
    for (let waited = 0; waited <= limit; waited += POLL_MS) {
      for (const { role, problem } of [...this.clients, ...this.servers]) demand(!problem, `The ${role} ${problem}`)
      const result = await look()
      if (result) return result
      await sleep(POLL_MS)
    }
    const log = this.warnings.slice(0, MAX_QUOTED_WARNINGS).map((line) => `\n  The host logged: ${line}`)
    throw new Error(`Waited ${limit} ms in vain for ${what}${log.join('')}`)
  }

  closePlatform(): Promise<void> {
    return (this.closing ??= this.inTime('the platform to close', this.running?.close()))
  }

  async expectNothingLeftOpen(resources: ResourceWatch): Promise<void> {
    let left: string[] = []
    await this.until('its resources', async () => {
      // A timer counts until its callback is over, and so would the one that woke us.
      await nextTurn()
      return (left = resources.stillOpen()).length === 0
    }).catch(() => demand(left.length === 0, `Still open after the platform closed: ${left.join(', ')}`))
  }

  async finish(): Promise<void> {
    for (const watched of [...this.clients, ...this.servers]) {
      watched.peer.destroy()
      watched.problem = null
    }
    try {
      await this.closePlatform()
    } finally {
      if (this.dataFolder) await rm(this.dataFolder, { recursive: true, force: true })
    }
  }

  private async inTime<T>(what: string, work: T | Promise<T>): Promise<T> {
    const promise = Promise.resolve(work)
    let settled = false
    const settle = (): void => void (settled = true)
    promise.then(settle, settle)
    return Promise.race([promise, this.until(what, () => settled).then(() => promise)])
  }
}
