/** Extracts the registries that real servers sent, from the join packets that minecraft-data recorded. */
import { releaseNamed } from './releases'

/** The other releases' join packets are copies of an older one, or hold nothing that a step needs. */
const RECORDED = [
  '1.16',
  '1.16.2',
  '1.19',
  '1.19.1',
  '1.19.4',
  '1.20',
  '1.20.2',
  '1.20.5',
  '1.21',
  '1.21.2',
  '1.21.11',
  '26.1',
]

/** 1.19.4 was recorded on a server that adds this to vanilla's. */
const PLUGIN_CHAT_TYPE = 'minecraft:raw'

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

/** Each entry stands at its id. The biomes of 1.16.2 leave ids out, which older clients showed as plains. */
function inIdOrder(list: Source): Entries {
  const entries: (Entries[number] | undefined)[] = []
  for (const entry of membersOf(list)) {
    const { name, id, element } = entry.value as Members
    if (name.value !== PLUGIN_CHAT_TYPE) entries[id.value as number] = [short(name.value as string), compact(element)]
  }
  const plains = entries.find((entry) => entry?.[0] === 'plains')?.[1]
  return Array.from(entries, (entry, id) => entry ?? [`viahost:unused_${id}`, plains])
}

function fromCodec(codec: Source): [string, Entries][] {
  const registries = codec.value as Members
  if ('dimension' in registries) {
    const named = (body: Source): Entries[number] => [
      short((body.value as Members).name.value as string),
      compact(body),
    ]
    return [['dimension_type', membersOf(registries.dimension).map(named)]]
  }
  return Object.entries(registries).map(([registry, { value }]) => [
    short(registry),
    inIdOrder((value as Members).value),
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
