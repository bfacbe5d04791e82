import { toTag } from '../game/nbt'
import { vanillaRegistries } from '../game/vanilla-registries'
import { requiredTags } from '../scripted/contents'
import { Session, without } from './test-support'

const copy = (contents) => new Map([...contents].map(([name, entries]) => [name, new Map(entries)]))

function joinWith(version, change) {
  const registries = copy(vanillaRegistries(version))
  const tags = copy(requiredTags(version))
  change(registries, tags)
  return new Session(version, { registries, tags }).objections
}

const editing = (edited, change) => ({ edit: (name, params) => (name === edited ? change(params) : undefined) })

test('rule 11: known packs come first, once, and decide whether bodies may be left out', () => {
  const unasked = new Session('1.21', without('select_known_packs'))
  expect(unasked.toClient('registry_data').objections).toMatch('rule 11: registry data came before')
  expect(unasked.toServer('select_known_packs').objections).toMatch('rule 11: known packs came without an offer')
  const unanswered = new Session('1.21', { ignore: ['select_known_packs'] }, { ignore: ['select_known_packs'] })
  expect(unanswered.objections).toMatch('rule 11: the offer of known packs was not answered')
  expect(unanswered.toClient('registry_data').objections).toMatch('rule 11: registry data came before')
  const empty = new Session(
    '1.21',
    editing('select_known_packs', () => ({ packs: [] })),
    { ignore: ['select_known_packs'] },
  )
  expect(empty.toClient('registry_data').objections).not.toMatch('came before')
  unanswered.toServer('select_known_packs', { packs: [] })
  expect(unanswered.toClient('registry_data', { entries: [{ key: 'a' }] }).objections).toMatch('no pack is agreed on')
  const invented = editing('registry_data', ({ id, entries }) => ({ id, entries: [...entries, { key: 'invented' }] }))
  expect(new Session('1.21', invented).objections).toMatch('the game has none built in')
})

test('rule 12: entries are unique, and the dimension type is one of them', () => {
  const doubled = editing('registry_data', ({ id, entries }) => ({ id, entries: [...entries, entries[0]] }))
  expect(new Session('1.21', doubled).objections).toMatch(/rule 12: .*twice/)
  const lost = editing('login', (params) => ({ ...params, worldState: { ...params.worldState, dimension: 4 } }))
  expect(new Session('1.21', lost).objections).toMatch('rule 12: dimension type "4"')
})

test.each([
  ['1.20', 'damage_type', 'generic_kill', 13],
  ['1.21.4', 'damage_type', 'mace_smash', 13],
  ['26.1', 'damage_type', 'spear', 13],
  ['1.20', 'worldgen/biome', 'plains', 14],
  ['1.20.5', 'wolf_variant', 'pale', 14],
  ['26.1', 'trim_material', 'resin', 17],
  ['26.1', 'jukebox_song', 'tears', 17],
  ['26.1', 'chicken_variant', 'cold', 17],
  ['26.1', 'instrument', 'ponder_goat_horn', 17],
])('%s needs the %s %s', (version, registry, entry, rule) => {
  const objections = joinWith(version, (registries) => registries.get(registry).delete(entry))
  expect(objections).toMatch(`rule ${rule}: registry ${registry} lacks ${entry}`)
})

test('rules 14 and 15: registries must come, and variants must not be empty', () => {
  expect(joinWith('26.1', (registries) => registries.delete('cow_sound_variant'))).toMatch('rule 14')
  expect(joinWith('26.1', (registries) => registries.get('pig_variant').clear())).toMatch('rule 15')
  expect(joinWith('26.1', (registries) => registries.get('enchantment').clear())).toBe('')
})

test.each([
  ['1.21.4', 'item', 'enchantable/sword', 16],
  ['1.21.4', 'enchantment', 'exclusive_set/armor', 16],
  ['1.21.4', 'entity_type', 'sensitive_to_smite', 16],
  ['1.21.4', 'block', 'soul_speed_blocks', 16],
  ['1.21.4', 'worldgen/biome', 'is_jungle', 16],
  ['26.1', 'timeline', 'in_overworld', 16],
  ['26.1', 'dialog', 'quick_actions', 16],
  ['26.1', 'damage_type', 'is_fire', 17],
  ['26.1', 'banner_pattern', 'pattern_item/flow', 17],
])('%s needs the %s tag %s', (version, registry, tag, rule) => {
  expect(joinWith(version, (_, tags) => tags.get(registry).delete(tag))).toMatch(new RegExp(`^rule ${rule}: .*${tag}`))
})

test('rule 16: tags are for registries that exist, and new registries need their tags anew', () => {
  expect(joinWith('1.21', (_, tags) => tags.set('dialog', new Map([['a', []]])))).toMatch('rule 16')
  let rounds = 0
  const session = new Session(
    '1.21',
    editing('tags', () => (rounds++ ? null : undefined)),
  )
  session.server.reconfigure()
  expect(session.objections).toMatch('rule 16')
})

test.each([
  ['1.20.5', 'dimension_type', '1.20', 'lacks min_inclusive'],
  ['1.21.4', 'worldgen/biome', '1.21', 'music is not a list'],
  ['1.21.4', 'enchantment', '1.21', 'names attribute "player.'],
  ['1.21', 'trim_material', '1.21.4', 'lacks item_model_index'],
  ['1.21.5', 'wolf_variant', '1.21.4', 'lacks assets'],
  ['1.21', 'jukebox_song', '26.1', 'names sound_event "music_disc.tears"'],
  ['26.1', 'dimension_type', '1.21.4', 'lacks has_ender_dragon_fight'],
  ['26.1', 'cat_variant', '1.21.5', 'lacks baby_asset_id'],
  ['26.1', 'wolf_sound_variant', '1.21.5', 'lacks adult_sounds'],
])('rule 18: %s refuses the %s of %s', (version, registry, other, problem) => {
  const objections = joinWith(version, (registries) => registries.set(registry, vanillaRegistries(other).get(registry)))
  expect(objections).toMatch('rule 18')
  expect(objections).toContain(problem)
})

test('rule 18: bodies name only attributes and entries that exist', () => {
  const timeline = toTag({ clock: 'overworld', tracks: { 'minecraft:invented': {} } })
  expect(joinWith('26.1', (registries) => registries.get('timeline').set('day', timeline))).toMatch(
    /rule 18: .*invented/,
  )
  expect(joinWith('1.21', (registries) => registries.get('worldgen/biome').delete('grove'))).toMatch(
    /rule 18: wolf_variant.*grove/,
  )
})

test.each(['1.20', '1.21'])('rule 21: %s wants the vanilla features', (version) => {
  expect(new Session(version, without('feature_flags')).objections).toMatch('rule 21')
})
