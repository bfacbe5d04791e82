/** How block entities' data was arranged before 1.20. The values within keep their sender's forms. */
import { before, type End } from '../items/end'
import { uuid } from '../items/form'
import { asMembers, asTags } from '../items/lenient'
import { camelCase, snakeCase } from '../items/numbered'
import { asNumber, asString, type Compound, type Tag } from '../nbt/tag'
import { blockOf, propertiesOf, stateWith } from '../registries/block-states'
import { fullName, shortName } from '../registries/registry'
import type { VersionName } from '../step'

/** Each returns a copy. */
type Edit = (data: Compound, end: End) => Compound

interface Change {
  type: string
  since: VersionName
  up: Edit
  down: Edit
}

const moved =
  (from: string, to: string): Edit =>
  ({ [from]: value, ...rest }) =>
    value === undefined ? rest : { ...rest, [to]: value }

const renamed = (type: string, since: VersionName, old: string, now: string): Change => ({
  ...{ type, since },
  ...{ up: moved(old, now), down: moved(now, old) },
})

/** Edits the compound under `key`, if there is one. */
const inside =
  (key: string, edit: Edit): Edit =>
  (data, end) => {
    const inner = asMembers(data[key])
    return inner ? { ...data, [key]: edit(inner, end) } : data
  }

/** Until 1.11 an entity's id was its name in camel case, but for these. */
const OLD_ENTITY_IDS = `horse:EntityHorse iron_golem:VillagerGolem magma_cube:LavaSlime mooshroom:MushroomCow
  ocelot:Ozelot snow_golem:SnowMan wither:WitherBoss zombified_piglin:PigZombie experience_orb:XPOrb tnt:PrimedTnt
  falling_block:FallingSand experience_bottle:ThrownExpBottle splash_potion:ThrownPotion minecart:MinecartRideable
  firework_rocket:FireworksRocketEntity end_crystal:EnderCrystal`
  .split(/\s+/)
  .map((pair) => pair.split(':'))

const entityId =
  (convert: (id: string, end: End) => string): Edit =>
  (entity, end) =>
    typeof entity.id === 'string' ? { ...entity, id: convert(entity.id, end) } : entity

/** Banners counted their colours as dyes did, from black to white. */
const otherColors: Edit = (data) => {
  const layers = asTags(data.Patterns)?.map((layer) => asMembers(layer) ?? {})
  if (!layers) return data
  return { ...data, Patterns: layers.map((layer) => ({ ...layer, Color: 15 - ((asNumber(layer.Color) ?? 0) & 15) })) }
}

const EMPTY_LINE = '{"text":""}'

/** Oldest first. */
const CHANGES: Change[] = [
  {
    type: 'mob_spawner',
    since: '1.9',
    up: ({ EntityId: id, ...data }) => (id ? { ...data, SpawnData: { ...asMembers(data.SpawnData), id } } : data),
    down: (data) => ({ ...data, EntityId: asMembers(data.SpawnData)?.id }),
  },
  {
    type: 'mob_spawner',
    since: '1.11',
    up: inside(
      'SpawnData',
      entityId((id) => OLD_ENTITY_IDS.find(([, old]) => old === id)?.[0] ?? snakeCase(id)),
    ),
    down: inside(
      'SpawnData',
      entityId((id, end) => {
        const name = end.findRegistry('entity_type')?.recognize(id) ?? shortName(id)
        return OLD_ENTITY_IDS.find(([now]) => now === name)?.[1] ?? camelCase(`_${name}`)
      }),
    ),
  },
  { type: 'banner', since: '1.13', up: otherColors, down: otherColors },
  {
    type: 'piston',
    since: '1.13',
    up({ blockId, blockData, ...data }, { version }) {
      const id = ((asNumber(blockId) ?? 0) << 4) | ((asNumber(blockData) ?? 0) & 15)
      const state = version.data.blockStates?.stateOf(id) ?? 'air'
      return { ...data, blockState: { Name: fullName(blockOf(state)), Properties: propertiesOf(state) } }
    },
    down({ blockState, ...data }, { version }) {
      const { Name, Properties } = asMembers(blockState) ?? {}
      const properties = (asMembers(Properties) ?? {}) as Record<string, string>
      const id = version.data.blockStates?.idOf(stateWith(shortName(asString(Name) ?? 'air'), properties)) ?? 0
      return { ...data, blockId: id >> 4, blockData: id & 15 }
    },
  },
  renamed('skull', '1.16', 'Owner', 'SkullOwner'),
  {
    type: 'skull',
    since: '1.16',
    // The text of a UUID is understood wherever one is read.
    up: (data) => data,
    down: inside('SkullOwner', (owner, end) => ({ ...owner, Id: uuid.read(owner.Id, end) })),
  },
  {
    type: 'conduit',
    since: '1.16',
    up({ target_uuid, ...data }) {
      const { M, L } = asMembers(target_uuid) ?? {}
      if (typeof M !== 'bigint' || typeof L !== 'bigint') return data
      return { ...data, Target: Int32Array.from([M >> 32n, M, L >> 32n, L], (word) => Number(BigInt.asIntN(32, word))) }
    },
    down({ Target, ...data }) {
      if (!(Target instanceof Int32Array) || Target.length !== 4) return data
      const [M, L] = [0, 2].map((high) => (BigInt(Target[high]) << 32n) | BigInt(Target[high + 1] >>> 0))
      return { ...data, target_uuid: { M, L } }
    },
  },
  renamed('jigsaw', '1.16', 'target_pool', 'pool'),
  {
    type: 'jigsaw',
    since: '1.16',
    up: ({ attachement_type: name, ...data }) => ({ ...data, name, target: name }),
    down: ({ name, target, joint, ...data }) => ({ ...data, attachement_type: name }),
  },
  {
    type: 'mob_spawner',
    since: '1.18',
    // Clients have no use for the list of what may come next, and vanilla leaves it out.
    up: ({ SpawnData, SpawnPotentials, ...data }) => ({ ...data, SpawnData: SpawnData && { entity: SpawnData } }),
    down: ({ SpawnData, SpawnPotentials, ...data }) => ({ ...data, SpawnData: asMembers(SpawnData)?.entity }),
  },
  renamed('decorated_pot', '1.20', 'shards', 'sherds'),
  ...['sign', 'hanging_sign'].map((type): Change => ({
    type,
    since: '1.20',
    up({ Text1, Text2, Text3, Text4, Color, GlowingText, ...data }) {
      const messages = [Text1, Text2, Text3, Text4].map((line): Tag => asString(line) || EMPTY_LINE)
      return { ...data, front_text: { messages, color: Color, has_glowing_text: GlowingText } }
    },
    down({ front_text, back_text, is_waxed, ...data }) {
      const { messages, color: Color, has_glowing_text: GlowingText } = asMembers(front_text) ?? {}
      const [Text1, Text2, Text3, Text4] = [0, 1, 2, 3].map((line) => asTags(messages)?.[line] ?? EMPTY_LINE)
      return { ...data, Text1, Text2, Text3, Text4, Color, GlowingText }
    },
  })),
]

const changesSince = (end: End, type: string): Change[] =>
  CHANGES.filter((change) => change.type === type && before(end, change.since))

export function fromOlderLayout(type: string, data: Compound, sender: End): Compound {
  return changesSince(sender, type).reduce((converted, { up }) => up(converted, sender), data)
}

export function toOlderLayout(type: string, data: Compound, receiver: End): Compound {
  return changesSince(receiver, type).reduceRight((converted, { down }) => down(converted, receiver), data)
}
