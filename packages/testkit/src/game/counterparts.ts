// Which block of a newer version stands for one of an older, worked out with nothing of the translator's.
import { gameData, type BlockState } from './game-data'
import { withoutNamespace } from './names'
import { readCommonData, referenceRegistries } from './sources'
import { peerVersion, V, type VersionLike } from './versions'

/** By old name: the new one, and the version that first has it. */
const RENAMED: Record<string, [name: string, since: number] | undefined> = {
  sign: ['oak_sign', V.v1_14],
  wall_sign: ['oak_wall_sign', V.v1_14],
  stone_slab: ['smooth_stone_slab', V.v1_14],
  grass_path: ['dirt_path', V.v1_17],
  grass: ['short_grass', V.v1_20_3],
  chain: ['iron_chain', V.v1_21_9],
}

/** What a state from before 1.13 leaves to its neighbours or its block entity: properties, by block. */
const LEFT_OPEN: [blocks: RegExp, properties: RegExp][] = [
  [/./, /^(snowy|in_wall|locked|distance)$/],
  [/fence$|pane$|bars$|wall$|wire$|^fire$|^chorus_plant$/, /^(north|south|east|west|up)$/],
  [/^vine$/, /^up$/],
  [/stairs$/, /^shape$/],
  [/chest$/, /^type$/],
  [/door$/, /^(facing|open|hinge|powered)$/],
  [/^note_block$|skull$|head$/, /./],
]

/** Blocks that were one before 1.13, and that the same leaves open. */
const FAMILIES = [
  /_bed$/,
  /(?<!wall)_banner$/,
  /wall_banner$/,
  /_skull$|(?<!piston)_head$/,
  /^flower_pot$|^potted_/,
  /melon_stem$/,
  /pumpkin_stem$/,
]
const TALL_PLANTS = /^(sunflower|lilac|tall_grass|large_fern|rose_bush|peony)$/

let flattenings: Record<number, string | undefined> | undefined

/** From ViaVersion/Mappings where that lies beside the checkout, or else from minecraft-data. */
function readFlattenings(): Record<number, string> {
  const reference = referenceRegistries(V.v1_12)?.blocks
  if (reference) return reference
  const entries = Object.entries<string>(readCommonData('legacy').blocks)
  return Object.fromEntries(entries.map(([key, state]) => [parseInt(key) * 16 + Number(key.split(':')[1]), state]))
}

/** The state of 1.13 for an older one. A data value that the game never made gives only a name. */
function flattened(state: number): BlockState {
  const table = (flattenings ??= readFlattenings())
  const sibling = Array.from({ length: 16 }, (_, meta) => table[(state & ~15) | meta]).find(Boolean)
  const [name, ...pairs] = withoutNamespace(table[state] ?? sibling?.split('[')[0] ?? `block ${state >> 4}`).split(
    /[[,\]]/,
  )
  const isLeftOpen = (key: string): boolean => LEFT_OPEN.some(([blocks, keys]) => blocks.test(name) && keys.test(key))
  const properties = pairs.filter(Boolean).map((pair) => pair.split('='))
  return { name, properties: Object.fromEntries(properties.filter(([key]) => !isLeftOpen(key))) }
}

function expectedBlock(server: number, client: number, state: number): BlockState {
  const crosses = (protocol: number): boolean => server < protocol && client >= protocol
  const { name, properties } = crosses(V.v1_13) ? flattened(state) : gameData(server).blockState(state)
  if (name === 'cauldron' && crosses(V.v1_17) && properties.level !== '0') return { name: 'water_cauldron', properties }
  if (name.endsWith('_wall') && crosses(V.v1_16)) {
    const heights = Object.entries(properties).map(([key, value]) =>
      /^(north|south|east|west)$/.test(key) ? [key, value === 'true' ? 'low' : 'none'] : [key, value],
    )
    return { name, properties: Object.fromEntries(heights) }
  }
  const renamed = RENAMED[name]
  return { name: renamed && crosses(renamed[1]) ? renamed[0] : name, properties }
}

const describe = ({ name, properties }: BlockState): string =>
  `${name}[${Object.entries(properties).map((pair) => pair.join('='))}]`

/** Says how a client's state differs from what the server's should be there, or nothing if it is right. */
export type BlockComparison = (serverState: number, clientState: number) => string | undefined

export function blockComparison(clientVersion: VersionLike, serverVersion: VersionLike): BlockComparison {
  const [client, server] = [clientVersion, serverVersion].map((version) => peerVersion(version).protocol)
  const compare: BlockComparison = (serverState, clientState) => {
    const expected = expectedBlock(server, client, serverState)
    const seen = gameData(client).blockState(clientState)
    const families = expected.properties.half === 'upper' ? [...FAMILIES, TALL_PLANTS] : FAMILIES
    const related = server < V.v1_13 && families.some((family) => family.test(expected.name) && family.test(seen.name))
    // The old names changed where the ids did not.
    if (client < V.v1_13 ? serverState === clientState : seen.name === expected.name || related) {
      const shared = Object.keys(expected.properties).filter((key) => key in seen.properties)
      if (shared.every((key) => seen.properties[key] === expected.properties[key])) return undefined
    }
    return `${describe(expected)} arrived as ${describe(seen)}`
  }
  const known = new Map<number, string | undefined>()
  return (serverState, clientState) => {
    const key = serverState * 2 ** 16 + clientState
    if (!known.has(key)) known.set(key, compare(serverState, clientState))
    return known.get(key)
  }
}
