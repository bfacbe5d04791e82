import type { Direction, PacketType } from '@viahost/core'
import { distance } from 'fastest-levenshtein'
import type { PacketInfo, State } from '../version-data'
import { ProtocolVersion } from '../versions'
import { readSpigotName } from './spigot-names'

/** A version, a release as players spell it, or a protocol number. */
export type VersionSpelling = ProtocolVersion | string | number

const STATES: readonly State[] = ['handshaking', 'status', 'login', 'configuration', 'play']
const MAX_SUGGESTIONS = 3
const MAX_NAME_LENGTH = 100

export function versionOf(spelling: VersionSpelling): ProtocolVersion {
  const version = spelling instanceof ProtocolVersion ? spelling : ProtocolVersion.find(spelling)
  if (version) return version
  throw new RangeError(`"${String(spelling)}" is not a known version of Minecraft`)
}

export function checkOneOf<Value extends string>(what: string, value: Value, allowed: readonly Value[]): void {
  if (!allowed.includes(value)) throw new RangeError(`A ${what} is one of ${allowed.join(', ')}; got "${value}"`)
}

export const checkDirection = (direction: Direction): void =>
  checkOneOf('direction', direction, ['clientbound', 'serverbound'])

export const keyOf = (state: string, name: string): string => (state === 'play' ? name : `${state}.${name}`)

/** `name` is ours, with its state in front unless that is play, or Spigot's. */
export function findPacket(version: ProtocolVersion, direction: Direction, name: string): PacketInfo | undefined {
  const spigot = readSpigotName(name)
  if (spigot && spigot.direction !== direction) return undefined
  const keys = spigot?.names.map((each) => keyOf(spigot.state, each)) ?? [name.replace(/^play\./, '')]
  return keys.map((key) => version.data.packetByKey(direction, key)).find(Boolean)
}

function nearest(packets: readonly PacketInfo[], name: string): string[] {
  const plain = (text: string): string => text.toLowerCase().replace(/^\w+\.|_/g, '')
  const wanted = plain(readSpigotName(name)?.names[0] ?? name)
  const tolerance = Math.max(2, wanted.length / 3)
  return packets
    .map(({ key }) => {
      const known = plain(key)
      const overlaps = wanted.length > 3 && (known.includes(wanted) || wanted.includes(known))
      return { key, gap: Math.min(distance(known, wanted), overlaps ? tolerance : Infinity) }
    })
    .filter(({ gap }) => gap <= tolerance)
    .sort((a, b) => a.gap - b.gap || a.key.length - b.key.length)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ key }) => key)
}

/** What to put behind "has no such packet". */
export function hintFor(version: ProtocolVersion, direction: Direction, name: string): string {
  if (name.length > MAX_NAME_LENGTH) return ''
  const opposite = direction === 'clientbound' ? 'serverbound' : 'clientbound'
  if (findPacket(version, opposite, name)) return `; that one is ${opposite}`
  const candidates = version.data.packets.filter((packet) => packet.direction === direction)
  const near = nearest(candidates, name)
  return near.length > 0 ? `; did you mean ${near.join(' or ')}?` : ''
}

export function requirePacket(version: ProtocolVersion, direction: Direction, name: string): PacketInfo {
  checkDirection(direction)
  const packet = findPacket(version, direction, name)
  if (packet) return packet
  const quoted = JSON.stringify(name.slice(0, MAX_NAME_LENGTH))
  throw new RangeError(`${version.name} has no ${direction} packet ${quoted}${hintFor(version, direction, name)}`)
}

/** A packet's type, by `camera`, `configuration.keep_alive` or `PacketPlayOutCamera`. */
export function packetType(version: VersionSpelling, direction: Direction, name: string): PacketType {
  return requirePacket(versionOf(version), direction, name)
}

/** All of a version's packets in one direction. */
export function packetTypes(version: VersionSpelling, direction: Direction): PacketType[] {
  checkDirection(direction)
  return versionOf(version).data.packets.filter((packet) => packet.direction === direction)
}

export function packetName(version: VersionSpelling, state: State, direction: Direction, id: number): string {
  checkOneOf('state', state, STATES)
  checkDirection(direction)
  const { data, name } = versionOf(version)
  const packet = Number.isInteger(id) ? data.packetById(direction, state, id) : undefined
  if (packet) return packet.name
  const spelled = Number.isInteger(id) && id >= 0 ? `0x${id.toString(16)}` : String(id)
  throw new RangeError(`${name} has no ${direction} packet ${spelled} in state ${state}`)
}

export function packetId(version: VersionSpelling, state: State, direction: Direction, name: string): number {
  checkOneOf('state', state, STATES)
  const hasState = name.includes('.') || readSpigotName(name)
  const packet = requirePacket(versionOf(version), direction, hasState ? name : keyOf(state, name))
  if (packet.state === state) return packet.id
  throw new RangeError(`${name} belongs to state ${packet.state}, not ${state}`)
}
