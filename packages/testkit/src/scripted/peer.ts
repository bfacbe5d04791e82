import type { PeerVersion } from '../game/versions'
import type { Judge } from '../judge/judge'
import { packetCodec, type Packet, type PacketCodec, type Params } from '../schema/codec'

export interface ScriptOptions {
  /** Takes each packet that the peer sends: id and body, uncompressed. */
  onSend?: (bytes: Buffer) => void
  /** Packets, by name, that the script leaves for the test to answer. */
  ignore?: readonly string[]
}

/** What the script does on receiving a packet, keyed by `state.name` or by name. */
export type Script = Record<string, (params: Params, packet: Packet) => void>

const MAX_LOGGED_PACKETS = 100_000

/** One end of a connection that behaves like vanilla and judges the other end. */
export abstract class ScriptedPeer<J extends Judge = Judge> {
  readonly version: PeerVersion
  /** The packets received, oldest first. */
  readonly log: Packet[] = []
  readonly ignore: Set<string>
  onSend: (bytes: Buffer) => void
  protected abstract readonly script: Script
  private readonly codec: PacketCodec
  private readonly inbox: Buffer[] = []
  private readonly watchers = new Set<(packet: Packet) => void>()
  private busy = false

  protected constructor(
    readonly judge: J,
    options: ScriptOptions,
  ) {
    this.version = judge.version
    this.codec = packetCodec(judge.version)
    this.ignore = new Set(options.ignore)
    this.onSend = options.onSend ?? (() => {})
  }

  /** Whether this peer's current state has a packet of that name to send. */
  canSend(name: string): boolean {
    return this.codec.has(this.judge.states[this.judge.outbound], this.judge.outbound, name)
  }

  send(name: string, params: Params = {}): void {
    this.sendRaw(this.codec.encode(this.judge.states[this.judge.outbound], this.judge.outbound, name, params))
  }

  sendRaw(bytes: Buffer): void {
    this.judge.sent(bytes)
    this.onSend(bytes)
  }

  /** Judges, logs and answers a packet. */
  receive(bytes: Buffer): void {
    this.inbox.push(Buffer.from(bytes))
    this.uninterrupted(() => {})
  }

  /** The fields of each received packet of that name. */
  received(name: string): Params[] {
    return this.log.filter((packet) => packet.name === name).map(({ params }) => params)
  }

  /** Resolves with the first such packet in the log, or else the first to come. */
  waitFor(name: string, matches: (params: Params) => boolean = () => true, timeoutMs = 5000): Promise<Params> {
    const logged = this.received(name).find(matches)
    if (logged) return Promise.resolve(logged)
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.watchers.delete(watcher)
        const violations = this.judge.violations.slice(0, 5).map(({ message }) => `\n  ${message}`)
        reject(new Error(`No ${name} came within ${timeoutMs} ms${violations.join('')}`))
      }, timeoutMs)
      const watcher = (packet: Packet): void => {
        if (packet.name !== name || !matches(packet.params)) return
        clearTimeout(timer)
        this.watchers.delete(watcher)
        resolve(packet.params)
      }
      this.watchers.add(watcher)
    })
  }

  assertClean(): void {
    this.judge.assertClean()
  }

  /** Answers that come back at once wait until the steps are done, as they would on a socket. */
  protected uninterrupted(steps: () => void): void {
    if (this.busy) return steps()
    this.busy = true
    try {
      steps()
      for (let bytes = this.inbox.shift(); bytes; bytes = this.inbox.shift()) this.handle(bytes)
    } finally {
      this.busy = false
    }
  }

  private handle(bytes: Buffer): void {
    const packet = this.judge.receive(bytes)
    if (!packet) return
    if (this.log.push(packet) > MAX_LOGGED_PACKETS) this.log.splice(0, MAX_LOGGED_PACKETS / 2)
    const answer = this.script[`${packet.state}.${packet.name}`] ?? this.script[packet.name]
    if (!this.ignore.has(packet.name)) answer?.(packet.params, packet)
    for (const watcher of this.watchers) watcher(packet)
  }
}

/** Joins two peers of one version directly. */
export function connectInMemory(client: ScriptedPeer, server: ScriptedPeer): void {
  client.onSend = (bytes) => server.receive(bytes)
  server.onSend = (bytes) => client.receive(bytes)
}
