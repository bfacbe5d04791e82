import { declaredData } from './entity-data'
import { gameData } from './game-data'
import { referenceRegistries } from './sources'
import { PEER_VERSIONS, peerVersion } from './versions'

const withReference = referenceRegistries('1.20') ? test : test.skip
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
    for (const [ours, theirs] of Object.entries(REFERENCE_NAMES)) {
      expect([ours, game.idRange(ours)]).toEqual([ours, [0, reference[theirs].length - 1]])
      if (game.names(ours)) expect(game.names(ours)).toEqual(reference[theirs])
    }
    if (version.protocol >= 766) expect(game.idRange('attribute')[1]).toBe(reference.attributes.length - 1)
    const wrong = reference.blockstates.filter((state, id) => {
      const { name, properties } = game.blockState(id)
      const [block, ...pairs] = state.split(/[[,\]]/).filter(Boolean)
      const wet = properties.waterlogged && Number(properties.waterlogged === 'true') !== game.hasFluid[id]
      return wet || block !== name || pairs.some((pair) => properties[pair.split('=')[0]] !== pair.split('=')[1])
    })
    expect(wrong).toEqual([])
  })

  test('declares a serializer for all data of all entities', () => {
    const game = gameData(version)
    for (const { name } of game.entities) expect(declaredData(game, name)[0].serializer).toBe('byte')
  })
})

test('finds versions by any release or by number, and names one that it lacks', () => {
  expect(peerVersion('1.21.7')).toBe(peerVersion(772))
  expect(() => peerVersion('1.8')).toThrow('1.8')
})
