import { generated } from '../generated-files'
import { NbtNumber, type Compound, type Tag } from '../nbt/tag'
import type { ProtocolVersion } from '../versions'

/** Registry name to entry name to body, in id order. Shared by all connections, so never changed. */
export type RecordedRegistries = ReadonlyMap<string, ReadonlyMap<string, Compound>>

type RecordingFile = [registry: string, entries: [name: string, body: unknown][]][]

const loaded = new Map<ProtocolVersion, RecordedRegistries>()

/** In the generator's JSON, any number but an int is `{ "$type": value }`. */
function toTag(json: unknown): Tag {
  if (typeof json !== 'object') return json as string | number
  if (Array.isArray(json)) return json.map(toTag)
  const members = Object.entries(json as Record<string, unknown>)
  const [type, value] = members[0] ?? ['']
  if (type === '$long') return BigInt(value as number)
  if (type === '$intArray') return Int32Array.from(value as number[])
  if (type.startsWith('$')) return new NbtNumber(type.slice(1) as NbtNumber['type'], value as number)
  return Object.fromEntries(members.map(([key, member]) => [key, toTag(member)]))
}

/** What a vanilla server of this version sends, where minecraft-data has recorded it. */
export function recordedRegistries(version: ProtocolVersion): RecordedRegistries | undefined {
  if (!loaded.has(version) && generated<string[]>('recordings/index.json').includes(version.name)) {
    const registries = generated<RecordingFile>(`recordings/${version.name}.json`).map(
      ([registry, entries]) =>
        [registry, new Map(entries.map(([name, body]) => [name, toTag(body) as Compound]))] as const,
    )
    loaded.set(version, new Map(registries))
  }
  return loaded.get(version)
}
