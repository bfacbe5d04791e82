import { declaredData, entityTypes } from './entity-data'
import { gameData } from './game-data'
import { referenceRegistries } from './sources'
import { PEER_VERSIONS, peerVersion, V } from './versions'

const withReference = referenceRegistries('1.20') ? test : test.skip
/** The reference calls some things of 1.13 by their next name. */
const NAMES_IN_1_14 = {
  sign: 'oak_sign',
  wall_sign: 'oak_wall_sign',
  stone_slab: 'smooth_stone_slab',
  rose_red: 'red_dye',
  cactus_green: 'green_dye',
  dandelion_yellow: 'yellow_dye',
}
const REFERENCE_NAMES = {
  block_state: 'blockstates',
  block: 'blocks',
  item: 'items',
  entity_type: 'entities',
  particle_type: 'particles',
  sound_event: 'sounds',
  menu: 'menus',
  block_entity_type: 'blockentities',
}

describe.each(PEER_VERSIONS)('$name', (version) => {
  withReference('has the registries of the game', () => {
    const game = gameData(version)
    const reference = referenceRegistries(version)
    if (version.protocol < V.v1_13) {
      // Of these versions the reference has only the sounds, which 1.8 does not number.
      const sounds = version.protocol < V.v1_9 ? 246 : game.idRange('sound_event')[1] + 1
      return expect(game.names('sound_event')).toHaveLength(sounds)
    }
    const renamed = (name) => (version.protocol < V.v1_14 && NAMES_IN_1_14[name]) || name
    for (const [ours, theirs] of Object.entries(REFERENCE_NAMES).filter(([, theirs]) => reference[theirs])) {
      expect([ours, game.idRange(ours)]).toEqual([ours, [0, reference[theirs].length - 1]])
      if (game.names(ours)) expect(game.names(ours).map(renamed)).toEqual(reference[theirs].map(renamed))
    }
    if (version.protocol >= 766) expect(game.idRange('attribute')[1]).toBe(reference.attributes.length - 1)
    const wrong = reference.blockstates.filter((state, id) => {
      const { name, properties } = game.blockState(id)
      const [block, ...pairs] = state.split(/[[,\]]/).filter(Boolean)
      const wet = properties.waterlogged && Number(properties.waterlogged === 'true') !== game.hasFluid[id]
      return (
        wet ||
        renamed(block) !== renamed(name) ||
        pairs.some((pair) => properties[pair.split('=')[0]] !== pair.split('=')[1])
      )
    })
    expect(wrong).toEqual([])
  })

  test('declares a serializer for all data of all entities', () => {
    const game = gameData(version)
    for (const name of entityTypes(game)) expect(declaredData(game, name)[0].serializer).toBe('byte')
  })
})

test('finds versions by any release or by number, and names one that it lacks', () => {
  expect(peerVersion('1.21.7')).toBe(peerVersion(772))
  expect(() => peerVersion('1.7.10')).toThrow('1.7.10')
})
