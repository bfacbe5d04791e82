import { withoutNamespace } from './names'
import { readMinecraftData, referenceRegistries } from './sources'
import { perVersion, V, type PeerVersion } from './versions'

export interface BlockState {
  readonly name: string
  readonly properties: Readonly<Record<string, string>>
}

interface Named {
  id: number
  name: string
}

interface Block extends Named {
  minStateId: number
  maxStateId: number
  defaultState: number
  states: { name: string; type: string; num_values: number; values?: string[] }[]
}

const AIR = /^(cave_|void_)?air$/
const ALWAYS_WET = /^(water|lava|bubble_column|kelp|kelp_plant|seagrass|tall_seagrass)$/
const SOUNDS_NEW_IN_1_21 = /^(music_disc\.(creator|creator_music_box|precipice)|block\.vault\.reject_rewarded_player)$/
const SOUNDS_RENAMED_IN_1_21: Record<string, string> = {
  'block.trial_spawner.ominous_activate': 'block.trial_spawner.charge_activate',
  'block.trial_spawner.ambient_ominous': 'block.trial_spawner.ambient_charged',
}

/** Sizes of the built-in registries that minecraft-data does not list, by the version they start with. */
const SIZES: Record<string, Record<number, number>> = {
  menu: { [V.v1_20]: 24, [V.v1_20_3]: 25 },
  block_entity_type: {
    [V.v1_20]: 41,
    [V.v1_20_3]: 43,
    [V.v1_20_5]: 44,
    [V.v1_21_2]: 45,
    [V.v1_21_5]: 47,
    [V.v1_21_9]: 49,
  },
  attribute: { [V.v1_20_5]: 22, [V.v1_21]: 31, [V.v1_21_2]: 32, [V.v1_21_6]: 35 },
  map_decoration_type: { [V.v1_20]: 27, [V.v1_20_2]: 34, [V.v1_20_5]: 35 },
  potion: { [V.v1_20_5]: 46 },
  stat_type: { [V.v1_20]: 9 },
  villager_type: { [V.v1_20]: 7 },
  villager_profession: { [V.v1_20]: 15 },
  // These hold only until the server starts to send the registry.
  enchantment: { [V.v1_20]: 39, [V.v1_20_5]: 42 },
  painting_variant: { [V.v1_20]: 30 },
  instrument: { [V.v1_20]: 8 },
  cat_variant: { [V.v1_20]: 11 },
  frog_variant: { [V.v1_20]: 3 },
}

/** The registries that a server sends, with the version that first does so. */
export const SYNCED_SINCE: Readonly<Record<string, number>> = {
  'worldgen/biome': V.v1_20,
  chat_type: V.v1_20,
  trim_pattern: V.v1_20,
  trim_material: V.v1_20,
  dimension_type: V.v1_20,
  damage_type: V.v1_20,
  wolf_variant: V.v1_20_5,
  banner_pattern: V.v1_20_5,
  painting_variant: V.v1_21,
  enchantment: V.v1_21,
  jukebox_song: V.v1_21,
  instrument: V.v1_21_2,
  wolf_sound_variant: V.v1_21_5,
  pig_variant: V.v1_21_5,
  frog_variant: V.v1_21_5,
  cat_variant: V.v1_21_5,
  cow_variant: V.v1_21_5,
  chicken_variant: V.v1_21_5,
  test_environment: V.v1_21_5,
  test_instance: V.v1_21_5,
  dialog: V.v1_21_6,
  zombie_nautilus_variant: V.v1_21_11,
  timeline: V.v1_21_11,
  world_clock: V.v26_1,
  pig_sound_variant: V.v26_1,
  cat_sound_variant: V.v26_1,
  cow_sound_variant: V.v26_1,
  chicken_sound_variant: V.v26_1,
}

/** What is built into one version of the game. Names have no namespace. */
export class GameData {
  readonly protocol: number
  readonly items: readonly (Named & { stackSize: number })[]
  readonly entities: readonly (Named & { metadataKeys: string[] })[]
  readonly blocks: readonly Block[]
  /** By block state id: 1 for the three kinds of air. */
  readonly isAir: Uint8Array
  /** By block state id: 1 where the block holds water or lava. */
  readonly hasFluid: Uint8Array
  private readonly blockOfState: Uint16Array
  private readonly nameLists = new Map<string, string[] | undefined>()

  constructor(readonly version: PeerVersion) {
    this.protocol = version.protocol
    this.items = readMinecraftData(version, 'items')
    this.entities = readMinecraftData(version, 'entities')
    this.blocks = readMinecraftData(version, 'blocks')
    const stateCount = this.blocks.at(-1)!.maxStateId + 1
    this.blockOfState = new Uint16Array(stateCount)
    this.isAir = new Uint8Array(stateCount)
    this.hasFluid = new Uint8Array(stateCount)
    for (const { id, name, minStateId, maxStateId, states } of this.blocks) {
      this.blockOfState.fill(id, minStateId, maxStateId + 1)
      if (AIR.test(name)) this.isAir[minStateId] = 1
      if (ALWAYS_WET.test(name)) this.hasFluid.fill(1, minStateId, maxStateId + 1)
      const wet = states.findIndex((property) => property.name === 'waterlogged')
      if (wet < 0) continue
      const run = states.slice(wet + 1).reduce((product, property) => product * property.num_values, 1)
      for (let first = minStateId; first <= maxStateId; first += 2 * run) this.hasFluid.fill(1, first, first + run)
    }
  }

  isSynced(registry: string): boolean {
    return this.protocol >= SYNCED_SINCE[registry]
  }

  /** The entries of a built-in registry, where they are known. */
  names(registry: string): readonly string[] | undefined {
    if (!this.nameLists.has(registry)) this.nameLists.set(registry, this.readNames(registry))
    return this.nameLists.get(registry)
  }

  /** The lowest and highest id of a built-in registry. */
  idRange(registry: string): [first: number, last: number] {
    if (registry === 'block_state') return [0, this.blockOfState.length - 1]
    const size = Object.entries(SIZES[registry] ?? {}).findLast(([since]) => Number(since) <= this.protocol)?.[1]
    const count = size ?? this.names(registry)?.length
    if (count === undefined) throw new Error(`${this.version.name} has no built-in registry ${registry}`)
    return registry === 'mob_effect' && this.protocol < V.v1_20_2 ? [1, count] : [0, count - 1]
  }

  idOf(registry: 'item' | 'entity_type' | 'block' | 'particle_type', name: string): number {
    const id = this.names(registry)!.indexOf(name)
    if (id < 0) throw new Error(`${this.version.name} has no ${registry} ${name}`)
    return id
  }

  defaultState(block: string): number {
    return this.blocks[this.idOf('block', block)].defaultState
  }

  blockState(id: number): BlockState {
    const block = this.blocks[this.blockOfState[id]]
    if (!block) throw new Error(`${this.version.name} has no block state ${id}`)
    const properties: Record<string, string> = {}
    let rest = id - block.minStateId
    for (const { name, type, num_values: count, values } of block.states.toReversed()) {
      const index = rest % count
      properties[name] = type === 'bool' ? String(index === 0) : String(values?.[index] ?? index)
      rest = Math.floor(rest / count)
    }
    return { name: block.name, properties }
  }

  private readNames(registry: string): string[] | undefined {
    const namesOf = (entries: readonly Named[]): string[] => entries.map(({ name }) => name)
    switch (registry) {
      case 'item':
        return namesOf(this.items)
      case 'entity_type':
        return namesOf(this.entities)
      case 'block':
        return namesOf(this.blocks)
      case 'particle_type':
        return namesOf(readMinecraftData(this.version, 'particles'))
      case 'mob_effect':
        return namesOf(readMinecraftData(this.version, 'effects')).map((name) =>
          name.replace(/\B[A-Z]/g, '_$&').toLowerCase(),
        )
      case 'sound_event':
        // minecraft-data gives 1.20.5 the sounds of 1.20.3.
        if (this.protocol !== V.v1_20_5) return namesOf(readMinecraftData(this.version, 'sounds'))
        return namesOf(readMinecraftData(V.v1_21, 'sounds'))
          .filter((name) => !SOUNDS_NEW_IN_1_21.test(name))
          .map((name) => SOUNDS_RENAMED_IN_1_21[name] ?? name)
      case 'attribute':
        if (this.protocol < V.v1_21) return undefined
        return readMinecraftData(this.version, 'attributes').map(({ resource }: { resource: string }) =>
          withoutNamespace(resource),
        )
      case 'environment_attribute':
        return referenceRegistries(this.version)?.environment_attribute
      default:
        return undefined
    }
  }
}

export const gameData = perVersion((version) => new GameData(version))
