// Just enough of ENet's wire format to check a datagram before the library believes it.
import { MAX_DATAGRAM_BYTES } from './libenet'

/** The slot in the header of a datagram that asks to connect. */
export const NO_SLOT = 0xfff
const HeaderFlag = { compressed: 0x4000, sentTime: 0x8000 } as const

export const Kind = {
  connect: 2,
  reliable: 6,
  unreliable: 7,
  fragment: 8,
  unsequenced: 9,
  unreliableFragment: 12,
} as const
/** The size of each kind of command, without its payload. */
const SIZES = [0, 8, 48, 44, 8, 4, 6, 8, 24, 8, 12, 16, 24]

export interface Header {
  readonly slot: number
  readonly session: number
  readonly compressed: boolean
  readonly size: number
}

export function readHeader(datagram: Buffer): Header | null {
  if (datagram.length < 2 || datagram.length > MAX_DATAGRAM_BYTES) return null
  const word = datagram.readUInt16BE(0)
  const size = word & HeaderFlag.sentTime ? 4 : 2
  if (datagram.length <= size) return null
  return { slot: word & NO_SLOT, session: (word >> 12) & 3, compressed: (word & HeaderFlag.compressed) !== 0, size }
}

export const kindOf = (command: Buffer): number => command[0] & 0x0f

export const isFragment = (command: Buffer): boolean =>
  kindOf(command) === Kind.fragment || kindOf(command) === Kind.unreliableFragment

export function carriesData(command: Buffer): boolean {
  const kind = kindOf(command)
  return kind === Kind.reliable || kind === Kind.unreliable || kind === Kind.unsequenced || isFragment(command)
}

export function payloadLengthOf(command: Buffer): number {
  return carriesData(command) ? command.readUInt16BE(kindOf(command) === Kind.reliable ? 4 : 6) : 0
}

/** None unless the whole body is commands. */
export function splitCommands(body: Buffer): Buffer[] {
  const commands: Buffer[] = []
  for (let rest = body; rest.length > 0;) {
    const size = SIZES[kindOf(rest)]
    if (!size || size > rest.length) return []
    const end = size + payloadLengthOf(rest)
    if (end > rest.length) return []
    commands.push(rest.subarray(0, end))
    rest = rest.subarray(end)
  }
  return commands
}

/** The same header over these commands, not compressed. */
export function rebuild(datagram: Buffer, header: Header, commands: readonly Buffer[]): Buffer {
  const rebuilt = Buffer.concat([datagram.subarray(0, header.size), ...commands])
  rebuilt[0] &= ~(HeaderFlag.compressed >> 8)
  return rebuilt
}

export interface Fragment {
  readonly length: number
  readonly count: number
  readonly index: number
  readonly total: number
  readonly offset: number
}

export function readFragment(command: Buffer): Fragment {
  return {
    length: payloadLengthOf(command),
    count: command.readUInt32BE(8),
    index: command.readUInt32BE(12),
    total: command.readUInt32BE(16),
    offset: command.readUInt32BE(20),
  }
}

/** The reliable sequence number of a command's packet, which for a fragment is that of the first. */
export function sequenceOf(command: Buffer): number {
  return command.readUInt16BE(kindOf(command) === Kind.fragment ? 4 : 2)
}
