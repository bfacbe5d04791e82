import { withoutNamespace } from './names'
import { mobNames, objectNames } from './older-entity-types'
import { SIZES, SYNCED_SINCE } from './registry-facts'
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

const MAY_HAVE_HOLES = /^(item|block|entity_type|object_type|worldgen\/biome)$/
const AIR = /^(cave_|void_)?air$/
const ALWAYS_WET = /^(water|lava|bubble_column|kelp|kelp_plant|seagrass|tall_seagrass)$/
const SOUNDS_NEW_IN_1_21 = /^(music_disc\.(creator|creator_music_box|precipice)|block\.vault\.reject_rewarded_player)$/
const SOUNDS_RENAMED_IN_1_21: Record<string, string> = {
  'block.trial_spawner.ominous_activate': 'block.trial_spawner.charge_activate',
  'block.trial_spawner.ambient_ominous': 'block.trial_spawner.ambient_charged',
}

/** minecraft-data's spelling in 1.13, and the game's. */
const MISSPELT_ENTITIES: Record<string, string> = {
  fireworks_rocket: 'firework_rocket',
  commandblock_minecart: 'command_block_minecart',
  'iron_golem}': 'iron_golem',
}

function byId<T extends Named>(entries: readonly T[]): T[] {
  const indexed: T[] = []
  for (const entry of entries) indexed[entry.id] = entry
  return indexed
}

function readEntities(version: PeerVersion): GameData['entities'] {
  if (version.protocol < V.v1_13) return mobNames(version.protocol).map((name, id) => ({ id, name }))
  const entities: (Named & { type: string })[] = readMinecraftData(version, 'entities')
  if (version.protocol >= V.v1_14) return entities
  return entities
    .filter(({ type }) => type === 'mob')
    .map(({ id, name }) => ({ id, name: MISSPELT_ENTITIES[name] ?? name }))
}

/** Before 1.13 a state is the block's id and four bits of data, here the property `meta`. */
function readBlocks(version: PeerVersion): Block[] {
  const blocks: Block[] = readMinecraftData(version, 'blocks')
  if (version.protocol >= V.v1_13) return blocks
  const states = [{ name: 'meta', type: 'int', num_values: 16 }]
  return byId(
    blocks.map(({ id, name }) => ({
      id,
      name,
      states,
      minStateId: id * 16,
      maxStateId: id * 16 + 15,
      defaultState: id * 16,
    })),
  )
}

/** What is built into one version of the game. Names have no namespace. Lists are by id, with holes before 1.13. */
export class GameData {
  readonly protocol: number
  readonly items: readonly (Named & { stackSize: number })[]
  /** Before 1.13 only the mobs, under their names of 1.13. */
  readonly entities: readonly (Named & { metadataKeys?: string[] })[]
  readonly blocks: readonly Block[]
  /** By block state id: 1 for the three kinds of air. */
  readonly isAir: Uint8Array
  /** By block state id: 1 where the block holds water or lava. */
  readonly hasFluid: Uint8Array
  private readonly blockOfState: Uint16Array
  private readonly nameLists = new Map<string, string[] | undefined>()

  constructor(readonly version: PeerVersion) {
    this.protocol = version.protocol
    this.items = byId([{ id: 0, name: 'air', stackSize: 64 }, ...readMinecraftData(version, 'items')])
    this.entities = readEntities(version)
    this.blocks = readBlocks(version)
    const stateCount = this.blocks.at(-1)!.maxStateId + 1
    this.blockOfState = new Uint16Array(stateCount)
    this.isAir = new Uint8Array(stateCount)
    this.hasFluid = new Uint8Array(stateCount)
    for (const { id, name, minStateId, maxStateId, states } of Object.values(this.blocks)) {
      this.blockOfState.fill(id, minStateId, maxStateId + 1)
      if (AIR.test(name)) this.isAir.fill(1, minStateId, maxStateId + 1)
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

  /** Whether a built-in registry has the id. */
  has(registry: string, id: number): boolean {
    if (registry === 'block_state' && this.protocol < V.v1_13) return this.has('block', id >> 4)
    const [first, last] = this.idRange(registry)
    return id >= first && id <= last && (!MAY_HAVE_HOLES.test(registry) || id in this.names(registry)!)
  }

  idOf(
    registry: 'item' | 'entity_type' | 'object_type' | 'block' | 'particle_type' | 'worldgen/biome',
    name: string,
  ): number {
    const id = this.names(registry)!.indexOf(name)
    if (id < 0) throw new Error(`${this.version.name} has no ${registry} ${name}`)
    return id
  }

  defaultState(block: string): number {
    return this.blocks[this.idOf('block', block)].defaultState
  }

  blockState(id: number): BlockState {
    const block = this.blocks[this.blockOfState[id]]
    if (!block || id > block.maxStateId) throw new Error(`${this.version.name} has no block state ${id}`)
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
      case 'object_type':
        return this.protocol < V.v1_14 ? objectNames(this.protocol) : undefined
      case 'worldgen/biome':
        return namesOf(byId(readMinecraftData(this.version, 'biomes')))
      case 'block':
        return namesOf(this.blocks)
      case 'particle_type':
        return namesOf(readMinecraftData(this.version, 'particles'))
      case 'mob_effect':
        return namesOf(readMinecraftData(this.version, 'effects')).map((name) =>
          name.replace(/\B[A-Z]/g, '_$&').toLowerCase(),
        )
      case 'sound_event':
        // minecraft-data lacks the sounds of most older versions, or has them wrong.
        if (this.protocol < V.v1_20) {
          const sounds = referenceRegistries(this.version)?.sounds
          return this.protocol === V.v1_9 ? sounds?.filter((name) => name !== 'item.elytra.flying') : sounds
        }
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
