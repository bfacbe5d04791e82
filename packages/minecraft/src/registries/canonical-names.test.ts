import { versionOf } from '../codec/peers.fixture'
import { ProtocolVersion } from '../versions'

const versions = ProtocolVersion.getProtocols()

/** What the game removed or split, rather than renamed. */
const RETIRED: Record<string, string> = {
  data_component_type: 'fire_resistant hide_additional_tooltip hide_tooltip',
  entity_type: 'boat chest_boat creaking_transient',
  menu: 'legacy_smithing',
  particle_type: `ambient_entity_effect barrier block_dust depth_suspend dripping_cherry_leaves
    falling_cherry_leaves footstep gust_dust item_take landing_cherry_leaves light snow_shovel`,
  sound_event: `block.note_block.soft_bass entity.experience_orb.touch entity.goat.screaming.horn_break
    entity.parrot.imitate.enderman entity.parrot.imitate.panda entity.parrot.imitate.polar_bear
    entity.parrot.imitate.wolf entity.parrot.imitate.zombified_piglin entity.puffer_fish.ambient
    entity.wolf.howl item.goat_horn.play`,
}

test('every name is that of the newest version to have the registry, unless its entry was retired', () => {
  const registries = new Set(versions.flatMap(({ data }) => data.registryNames))
  const retired = [...registries].flatMap((registry) => {
    const tables = [...new Set(versions.flatMap(({ data }) => data.registry(registry) ?? []))]
    const gone = new Set(tables.flatMap(({ names }) => names.filter((name) => name && !tables.at(-1)!.has(name))))
    return gone.size > 0 ? [[registry, [...gone].sort().join(' ')]] : []
  })
  expect(Object.fromEntries(retired)).toEqual(
    Object.fromEntries(Object.entries(RETIRED).map(([registry, names]) => [registry, names.split(/\s+/).join(' ')])),
  )
})

test('no rename gives two entries one name', () => {
  const doubled = versions.flatMap(({ name: version, data }) =>
    data.registryNames.flatMap((registry) => {
      const table = data.registry(registry)!
      return table.names
        .filter((name, id) => name && table.idOf(name) !== id)
        .map((name) => `${version} ${registry} ${name}`)
    }),
  )
  expect(doubled).toEqual([])
})

test.each([
  ['1.12.2', 'sound_event', 'entity.zombie_pig.hurt', 'entity.zombified_piglin.hurt'],
  ['1.12.2', 'sound_event', 'entity.leashknot.place', 'item.lead.tied'],
  ['1.13.2', 'block', 'stone_slab', 'smooth_stone_slab'],
  ['1.14', 'block', 'stone_slab', 'stone_slab'],
  ['1.13.2', 'item', 'cactus_green', 'green_dye'],
  ['1.16.5', 'block', 'grass_path', 'dirt_path'],
  ['1.19.4', 'item', 'pottery_shard_arms_up', 'arms_up_pottery_sherd'],
  ['1.20.1', 'attribute', 'generic.armor', 'armor'],
])('in %s, the %s %s is %s', (release, registry, own, canonical) => {
  const table = versionOf(release).data.registry(registry)!
  expect(table.has(canonical)).toBe(true)
  expect(table.spell(canonical)).toBe(`minecraft:${own}`)
  expect(table.recognize(`minecraft:${own}`)).toBe(canonical)
})

test.each([
  ['1.15.2', 'cobblestone_wall[east=low,north=none,south=none,up=true,waterlogged=false,west=none]'],
  ['1.15.2', 'jigsaw[orientation=east_up]'],
  ['1.21.4', 'creaking_heart[axis=x,creaking_heart_state=awake,natural=true]'],
  ['1.13.2', 'oak_sign[rotation=3,waterlogged=false]'],
])('%s and the newest version spell %s alike', (release, state) => {
  for (const { data } of [versionOf(release), versions.at(-1)!]) {
    expect(data.blockStates!.stateOf(data.blockStates!.idOf(state)!)).toBe(state)
  }
})
