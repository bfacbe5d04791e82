/** Extracts the registries that real servers sent, from the join packets that minecraft-data recorded. */
import { releaseNamed } from './releases'

/** The other releases' join packets are copies of an older one. */
const RECORDED = ['1.20', '1.20.2', '1.20.5', '1.21', '1.21.2', '1.21.11', '26.1']

/** A tag in prismarine-nbt's form. */
interface Source {
  type: string
  value: unknown
}
type Members = Record<string, Source>
type Entries = [name: string, body: unknown][]

const short = (name: string): string => name.replace('minecraft:', '')

function membersOf(list: Source): Source[] {
  const { type, value } = list.value as { type: string; value: unknown[] }
  return value.map((member) => ({ type, value: member }))
}

/** Plain JSON, in which any number but an int is `{ "$type": value }`. */
function compact(tag: Source): unknown {
  const { type, value } = tag
  switch (type) {
    case 'string':
    case 'int':
      return value
    case 'list':
      return membersOf(tag).map(compact)
    case 'compound':
      return Object.fromEntries(Object.entries(value as Members).map(([key, member]) => [key, compact(member)]))
    case 'long': {
      const [high, low] = value as number[]
      return { $long: high * 2 ** 32 + (low >>> 0) }
    }
    case 'byte':
    case 'float':
    case 'double':
    case 'intArray':
      return { [`$${type}`]: value }
    default:
      throw new Error(`A recorded registry holds a tag of type ${type}`)
  }
}

function fromCodec(codec: Source): [string, Entries][] {
  return Object.entries(codec.value as Members).map(([registry, { value }]) => [
    short(registry),
    membersOf((value as Members).value).map((entry) => {
      const { name, element } = entry.value as Members
      return [short(name.value as string), compact(element)]
    }),
  ])
}

function fromPackets(packets: object): [string, Entries][] {
  return Object.values(packets).map(({ id, entries }: { id: string; entries: { key: string; value: Source }[] }) => [
    short(id),
    entries.map(({ key, value }) => [short(key), compact(value)]),
  ])
}

/** File name to content. */
export function recordingFiles(): [string, string][] {
  const files = RECORDED.map((name): [string, string] => {
    const { dimensionCodec } = releaseNamed(name).data.loginPacket as unknown as { dimensionCodec: Source }
    const registries = dimensionCodec.type ? fromCodec(dimensionCodec) : fromPackets(dimensionCodec)
    return [`recordings/${name}.json`, JSON.stringify(registries)]
  })
  return [...files, ['recordings/index.json', JSON.stringify(RECORDED)]]
}
