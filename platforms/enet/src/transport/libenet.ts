import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'

export type Pointer = number

export interface Address {
  readonly host: string
  readonly port: number
}

/** The C library in the `enet` package. Its JavaScript classes poll, and read a heap that may have been replaced. */
export interface Native {
  /** Both are replaced when the heap grows, so neither may be kept. */
  readonly HEAPU8: Uint8Array
  readonly HEAPU32: Uint32Array
  Runtime_addFunction(callback: (argument: Pointer) => void): Pointer
  createStreamFromSocket(socket: object): number
  dynCall_iiiiii(callee: Pointer, a: number, b: number, c: number, d: number, e: number): number
  _malloc(size: number): Pointer
  _jsapi_enet_host_from_socket(fd: number, address: 0, peers: number, channels: number, down: 0, up: 0): Pointer
  _jsapi_enet_host_bind(host: Pointer): void
  _jsapi_enet_host_connect(host: Pointer, ip: number, port: number, channels: number, data: number): Pointer
  _enet_host_compress_with_range_coder(host: Pointer): number
  _enet_host_service(host: Pointer, event: Pointer, timeout: 0): number
  _enet_host_flush(host: Pointer): void
  _enet_host_destroy(host: Pointer): void
  _enet_packet_create(data: 0, length: number, flags: number): Pointer
  _enet_packet_destroy(packet: Pointer): void
  _enet_peer_send(peer: Pointer, channel: number, packet: Pointer): number
  _enet_peer_reset(peer: Pointer): void
  _enet_peer_disconnect_now(peer: Pointer, data: number): void
  _enet_peer_disconnect_later(peer: Pointer, data: number): void
}

// Offsets in the library's structures, for what it has no function for. They are why its version is pinned.
export const HostAt = { socket: 0, peers: 36, coder: 2140, decompress: 2148 } as const
export const PeerAt = { outgoingId: 12, sessions: 20, state: 36, channels: 40, channelCount: 44, size: 380 } as const
export const ChannelAt = { lastReliable: 38, reliable: 44, unreliable: 52, size: 60 } as const
export const IncomingAt = { packet: 72 } as const
export const PacketAt = { flags: 4, data: 8, length: 12, onFree: 16 } as const
export const EventAt = { type: 0, peer: 4, channel: 8, data: 12, packet: 16, size: 20 } as const

export const MAX_DATAGRAM_BYTES = 4096

type Transmit = (datagram: Buffer, to: Address) => void

function evaluate(): Native {
  const filename = require.resolve('enet/build/enet.js')
  // It is not valid asm.js, which V8 would say on stderr before running it all the same.
  const source = readFileSync(filename, 'utf8').replace('"use asm";', '')
  const module = { exports: {} }
  // It would add an uncaughtException listener that ends the process, and calls the deprecated `new Buffer`.
  const quietProcess: unknown = Object.create(process, { on: { value: () => {} } })
  function viewAsBuffer(bytes: Uint8Array): Buffer {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  }
  const scope = { module, require: createRequire(filename), process: quietProcess, Buffer: viewAsBuffer }
  compileFunction(source, Object.keys(scope), { filename })(...Object.values(scope))
  return module.exports as Native
}

/** The library has room for only 62 sockets. So every host shares one stand-in, and says for each call whose it is. */
export class Libenet {
  private static loaded: Libenet | undefined

  readonly native = evaluate()
  /** Where `service` puts an event. */
  readonly event = this.native._malloc(EventAt.size)
  private readonly coderInput = this.native._malloc(MAX_DATAGRAM_BYTES)
  private readonly coderOutput = this.native._malloc(MAX_DATAGRAM_BYTES)
  private readonly onFreed = new Map<Pointer, () => void>()
  private readonly freeCallback = this.native.Runtime_addFunction((packet) => {
    this.onFreed.get(packet)?.()
    this.onFreed.delete(packet)
  })
  private transmit: Transmit = () => {}
  private deliver: (datagram: Buffer, from: { address: string; port: number }) => void = () => {}
  private readonly socket = this.native.createStreamFromSocket({
    on: (_: 'message', listener: Libenet['deliver']) => (this.deliver = listener),
    send: (datagram: Buffer, _start: number, _length: number, port: number, host: string) =>
      this.transmit(datagram, { host, port }),
  })

  static load(): Libenet {
    return (this.loaded ??= new Libenet())
  }

  word(address: Pointer): number {
    return this.native.HEAPU32[address >> 2]
  }

  halfWord(address: Pointer): number {
    return this.native.HEAPU8[address] | (this.native.HEAPU8[address + 1] << 8)
  }

  createHost(peers: number, channels: number): Pointer {
    const host = this.native._jsapi_enet_host_from_socket(this.socket, 0, peers, channels, 0, 0)
    this.native._jsapi_enet_host_bind(host)
    this.native._enet_host_compress_with_range_coder(host)
    return host
  }

  destroyHost(host: Pointer): void {
    // Or it would close the stand-in.
    this.native.HEAPU32[(host + HostAt.socket) >> 2] = -1
    this.native._enet_host_destroy(host)
  }

  /** For calls that may send. */
  sendingTo(transmit: Transmit): Native {
    this.transmit = transmit
    return this.native
  }

  /** The next host to be serviced reads it. */
  offer(datagram: Buffer, { host, port }: Address): void {
    this.deliver(datagram, { address: host, port })
  }

  /** Empty where the bytes are not the range coder's, or would make more than `limit`. */
  decompress(host: Pointer, bytes: Buffer, limit: number): Buffer {
    const { native, coderInput, coderOutput } = this
    native.HEAPU8.set(bytes, coderInput)
    const [decompress, coder] = [this.word(host + HostAt.decompress), this.word(host + HostAt.coder)]
    const length = native.dynCall_iiiiii(decompress, coder, coderInput, bytes.length, coderOutput, limit)
    return this.copy(coderOutput, length)
  }

  /** `onFreed` runs inside the library, and must not call it. */
  createPacket(bytes: Buffer, flags: number, onFreed: () => void): Pointer {
    const packet = this.native._enet_packet_create(0, bytes.length, flags)
    this.native.HEAPU8.set(bytes, this.word(packet + PacketAt.data))
    this.native.HEAPU32[(packet + PacketAt.onFree) >> 2] = this.freeCallback
    this.onFreed.set(packet, onFreed)
    return packet
  }

  /** Copies a received packet out of the heap, and frees it. */
  takePacket(packet: Pointer): { bytes: Buffer; flags: number } {
    const bytes = this.copy(this.word(packet + PacketAt.data), this.word(packet + PacketAt.length))
    const flags = this.word(packet + PacketAt.flags)
    this.native._enet_packet_destroy(packet)
    return { bytes, flags }
  }

  private copy(start: Pointer, length: number): Buffer {
    return Buffer.from(this.native.HEAPU8.subarray(start, start + length))
  }
}
