import { gameData } from './game-data'
import { SYNCED_SINCE } from './registry-facts'
import { withoutNamespace } from './names'
import { listMembers, listOf, toTag, type Tag } from './nbt'
import { readMinecraftData, type Untyped } from './sources'
import { perVersion, V } from './versions'

/** Registry name to entry name to body, in id order and without namespaces. */
export type RegistryContents = Map<string, Map<string, Tag>>

/** Entries of 1.21.11 that the versions which borrow its registries do not have yet. */
const ADDED_IN: Record<string, number> = { tears: V.v1_21_6, lava_chicken: V.v1_21_7, dennis: V.v1_21_7 }
const RESHAPED_IN_1_21_5 = ['trim_pattern', 'trim_material', 'wolf_variant', 'painting_variant', 'jukebox_song']

function recorded(protocol: number): RegistryContents {
  if (protocol < V.v1_16) return new Map()
  const codec = readMinecraftData(protocol, 'loginPacket').dimensionCodec
  if (protocol < V.v1_16_2) {
    const types = listMembers(codec.value.dimension)
    return new Map([['dimension_type', new Map(types.map((type) => [withoutNamespace(type.value.name.value), type]))]])
  }
  const registries: [string, { key: string; value: Tag }[]][] =
    protocol >= V.v1_20_5
      ? Object.values<Untyped>(codec).map(({ id, entries }) => [id, entries])
      : Object.entries<Tag>(codec.value).map(([id, registry]) => [
          id,
          listMembers(registry.value.value).map(({ value }) => ({ key: value.name.value, value: value.element })),
        ])
  return new Map(
    registries.map(([id, entries]) => [
      withoutNamespace(id),
      new Map(entries.map(({ key, value }) => [withoutNamespace(key), value])),
    ]),
  )
}

/** minecraft-data has no recording between 1.21.3 and 1.21.11, so these versions are put together from the two. */
function reconstructed(protocol: number): RegistryContents {
  const registries = recorded(V.v1_21_2)
  const later = recorded(V.v1_21_11)

  const biomes = registries.get('worldgen/biome')!
  for (const biome of biomes.values()) {
    const effects = biome.value.effects.value
    if (effects.music) effects.music = listOf([{ type: 'compound', value: { data: effects.music, weight: toTag(1) } }])
  }
  biomes.set('pale_garden', biomes.get('dark_forest')!)
  registries.set('worldgen/biome', new Map([...biomes].sort(([a], [b]) => (a < b ? -1 : 1))))

  if (protocol === V.v1_21_4) {
    const materials = later.get('trim_material')!
    for (const [name, { value }] of materials) {
      value.ingredient = registries.get('trim_material')!.get(name)?.value.ingredient ?? toTag('minecraft:resin_brick')
    }
    return registries.set('trim_material', materials)
  }
  for (const [name, entries] of later) {
    const isNew = !registries.has(name) && SYNCED_SINCE[name] <= protocol
    if (!isNew && !RESHAPED_IN_1_21_5.includes(name)) continue
    registries.set(name, new Map([...entries].filter(([entry]) => (ADDED_IN[entry] ?? 0) <= protocol)))
  }
  return registries
}

/** What a vanilla server of this version sends. Shared, so copy before changing it. */
export const vanillaRegistries = perVersion(({ protocol }) =>
  protocol >= V.v1_21_4 && protocol < V.v1_21_11 ? reconstructed(protocol) : recorded(protocol),
)

/** Above every id that vanilla gives a biome. */
const FIRST_CUSTOM_BIOME = 176

/** Before 1.18 vanilla's biomes keep their ancient ids, with holes between. All else is numbered by its place. */
export function entryId(protocol: number, registry: string, name: string, place: number): number {
  if (registry !== 'worldgen/biome' || protocol >= V.v1_18) return place
  const id = gameData(protocol).names(registry)!.indexOf(name)
  return id < 0 ? FIRST_CUSTOM_BIOME + place : id
}

/** All registries as the single compound of 1.20.4 and before. */
export function registryCodec(registries: RegistryContents, protocol: number = V.v1_20): Tag {
  const compound = (value: Record<string, Tag>): Tag => ({ type: 'compound', name: '', value })
  if (protocol < V.v1_16_2) {
    const types = [...(registries.get('dimension_type') ?? [])]
    return compound({
      dimension: listOf(types.map(([name, { value }]) => compound({ ...value, name: toTag(`minecraft:${name}`) }))),
    })
  }
  const members = [...registries].map(([registry, entries]): [string, Tag] => {
    const list = [...entries].map(([name, element], place) =>
      compound({ name: toTag(`minecraft:${name}`), id: toTag(entryId(protocol, registry, name, place)), element }),
    )
    return [`minecraft:${registry}`, compound({ type: toTag(`minecraft:${registry}`), value: listOf(list) })]
  })
  return compound(Object.fromEntries(members))
}

/** The fields of each registry_data packet that carries these registries. */
export function registryPackets(protocol: number, registries: RegistryContents, withBodies = true): Untyped[] {
  if (protocol < V.v1_20_5) return [{ codec: registryCodec(registries) }]
  return [...registries].map(([registry, entries]) => ({
    id: `minecraft:${registry}`,
    entries: [...entries].map(([name, body]) => ({ key: `minecraft:${name}`, value: withBodies ? body : undefined })),
  }))
}
