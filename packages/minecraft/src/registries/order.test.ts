/** Checks the tables against the true order of each registry (from ViaVersion/Mappings), if that is beside the checkout. */
import { versionOf } from '../codec/peers.fixture'
import { RawLeg } from '../codec/raw-leg.fixture'
import { Reader } from '../codec/reader'
import { ProtocolVersion } from '../versions'
import { blockOf } from './block-states'
import { files, read, withNewestProperties } from './reference.fixture'
import { shortName } from './registry'

const TABLES: Record<string, string> = {
  attributes: 'attribute',
  blockentities: 'block_entity_type',
  blocks: 'block',
  data_component_type: 'data_component_type',
  enchantments: 'enchantment',
  entities: 'entity_type',
  items: 'item',
  legacy_enchantments: 'enchantment',
  menus: 'menu',
  paintings: 'painting_variant',
  particles: 'particle_type',
  sounds: 'sound_event',
  statistics: 'custom_stat',
}

/** Lists that are part of a layout: a packet, its bytes up to the id, and where the name ends up. */
const ENUMS: Record<string, [key: string, before: number[], name: (fields: any) => string]> = {
  argumenttypes: ['declare_commands', [1, 2, 0, 0], ({ nodes }) => nodes[0].extraNodeData.parser],
  recipe_serializers: ['declare_recipes', [1, 0], ({ recipes }) => recipes[0].type],
  slot_displays: ['declare_recipes', [0, 1, 1], ({ stoneCutterRecipes }) => stoneCutterRecipes[0].slotDisplay.type],
}

function namesNoWireIds(list: string, version: ProtocolVersion): boolean {
  const before = (release: string) => version.olderThan(versionOf(release))
  // Tags and environment attributes go by name.
  if (/_tags$|^environment_attribute$/.test(list)) return true
  // These map the numbers of 1.12 to the names of 1.13, which is for the step between the two.
  if (list === 'blocks' || list === 'items') return before('1.13')
  if (list === 'sounds') return before('1.9')
  if (list === 'argumenttypes') return before('1.19')
  if (list === 'recipe_serializers') return before('1.20.5') || !before('1.21.2')
  return list === 'data_component_type' && before('1.20.5')
}

/** These lists spell their names as the next major release does. */
function spellerOf(version: ProtocolVersion, file: string, list: string): ProtocolVersion {
  if (file === '1.12') return ProtocolVersion.v1_13
  return file === '1.13.2' || (file === '1.13' && list === 'blocks') ? ProtocolVersion.v1_14 : version
}

function fileOf(version: ProtocolVersion, files: string[]): string {
  if (version.name === '1.13.1') return '1.13.2'
  // The sounds of 1.9.4 came with 1.9.1.
  if (version.name === '1.9.1' || version.name === '1.9.2') return '1.9.4'
  const reached = ProtocolVersion.getProtocols().filter((each) => !version.olderThan(each))
  return reached.flatMap(({ releases }) => releases).findLast((release) => files.includes(release))!
}

function spelled(version: ProtocolVersion, registry: string, name: string): string {
  return shortName(version.data.registry(registry)!.spell(name))
}

function enumNames(version: ProtocolVersion, list: string): string[] {
  const [key, before, nameIn] = ENUMS[list]
  const { layout } = version.data.packetByKey('clientbound', key)!
  const nameOf = (id: number): string | undefined => {
    // Zeros are valid for all that follows, except for an item and a trim pattern.
    for (const after of [[], [1, 1], [0, 0, 1]]) {
      const reader = new Reader(Buffer.from([...before, id, ...after, ...Buffer.alloc(64)]))
      try {
        return shortName(nameIn(layout.read(reader, new RawLeg(version))))
      } catch {
        continue
      }
    }
  }
  const names: string[] = []
  for (let name = nameOf(0); name; name = nameOf(names.length)) names.push(name)
  return names
}

const ourForms = new Map<string, string>()

/** We list properties by their names. Most states recur in every version. */
function inOurForm(own: string, file: string): string {
  const state = withNewestProperties(own, file)
  if (!ourForms.has(state)) {
    const sorted = (properties: string) => properties.split(',').sort().join(',')
    ourForms.set(state, state.replace(/(?<=\[).*(?=\])/, sorted))
  }
  return ourForms.get(state)!
}

/** Gives the first differences only, since a matcher would take minutes to print thousands. */
function differences(ours: readonly (string | undefined)[], theirs: readonly (string | undefined)[]): string[] {
  const ids = Array.from({ length: Math.max(ours.length, theirs.length) }, (_, id) => id)
  return ids
    .filter((id) => ours[id] !== theirs[id])
    .slice(0, 5)
    .map((id) => `${id} is ${theirs[id]}, not ${ours[id]}`)
}

;(files.length > 0 ? describe : describe.skip)('registry order', () => {
  const references = new Map(files.map((file) => [file, read(file)]))
  const checkedStates = new Map<string, unknown>()

  // 1.9 has the file of 1.8, whose sounds went by name.
  const numbered = ProtocolVersion.getProtocols().filter((version) => !version.olderThan(ProtocolVersion.v1_9_1))

  test.each(numbered.map((version) => [version.name, version] as const))('of %s', (_, version) => {
    const file = fileOf(version, files)
    const lists = Object.entries(references.get(file)!).filter(([list]) => !namesNoWireIds(list, version))
    const found = lists.flatMap(([list, entries]) => {
      const speller = spellerOf(version, file, list)
      const theirs: string[] = Object.assign([], entries)
      const report = (ours: readonly (string | undefined)[], expected = theirs) =>
        differences(ours, expected).map((difference) => `${list}: ${difference}`)
      if (list in ENUMS) return report(enumNames(version, list))
      if (list === 'blockstates') {
        const states = version.data.blockStates!
        if (checkedStates.get(file) === states) return []
        checkedStates.set(file, states)
        const ours = Array.from({ length: states.count }, (_, id) => states.stateOf(id)!)
        const own = new Map(
          version.data.registry('block')!.names.map((name) => [name, spelled(speller, 'block', name)]),
        )
        const respelled = (state: string) =>
          (own.get(blockOf(state)) ?? blockOf(state)) + state.slice(blockOf(state).length)
        return report(
          ours.map(respelled),
          theirs.map((state) => inOurForm(state, file)),
        )
      }
      const registry = TABLES[list]
      const ours = version.data
        .registry(registry)!
        .names.map((name) => (name ? spelled(speller, registry, name) : undefined))
      return report(
        ours,
        theirs.map((name) => name.replace(/^minecraft[.:]/, '')),
      )
    })
    expect(lists.length).toBeGreaterThan(0)
    expect(found).toEqual([])
  })

  test('of 1.9 is that of 1.9.4 before the elytra made a sound', () => {
    const sounds = ProtocolVersion.v1_9.data.registry('sound_event')!.names
    const ours = sounds.map((name) => spelled(ProtocolVersion.v1_9, 'sound_event', name))
    expect(ours).toEqual(references.get('1.9.4')!.sounds.toSpliced(415, 1))
  })
})
