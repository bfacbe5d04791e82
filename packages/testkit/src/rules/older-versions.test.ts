// The rules that older versions have in another form. Their chunks and transactions have files of their own.
import { toTag } from '../game/nbt'
import { vanillaRegistries } from '../game/vanilla-registries'
import { checkWellFormed } from '../judge/strict-peers'
import { requiredTags } from '../scripted/contents'
import { Session, SOME_UUID, without } from './test-support'

const down = (version, name, params) => new Session(version).toClient(name, params).objections
const up = (version, name, params) => new Session(version).toServer(name, params).objections

function withEntry(version, registry, name, change) {
  const registries = structuredClone(vanillaRegistries(version))
  if (change) Object.assign(registries.get(registry).get(name).value, change)
  else registries.get(registry).delete(name)
  return new Session(version, { registries }).objections
}

test('rule 2: before 1.17.1 a client takes 2 MiB', () => {
  const rules = (version) =>
    checkWellFormed(version, 'play', 'toClient', Buffer.alloc((2 << 20) + 1, 0xff)).map(({ rule }) => rule)
  expect([rules('1.17'), rules('1.17.1')]).toEqual([[2, 1], [1]])
})

test('rule 3: a 1.8 server may start compression in play', () => {
  expect(
    new Session('1.8').toClient('set_compression', { threshold: 64 }).client.judge.model.compressionThreshold,
  ).toBe(64)
})

test('rule 4: a varint keep-alive comes back as it went', () => {
  const session = new Session('1.12.1', {}, { ignore: ['keep_alive'] }).toClient('keep_alive', { keepAliveId: -5 })
  expect(session.toServer('keep_alive', { keepAliveId: 5 }).objections).toMatch(
    'rule 4: keep-alive 5 came, the server awaits -5',
  )
})

test('rule 6: settings follow the join', () => {
  expect(new Session('1.8', {}, { ignore: ['login'] }).objections).toMatch('rule 6')
})

test('rule 9: channels are short before 1.13, and identifiers after', () => {
  expect(up('1.12.2', 'custom_payload', { channel: 'MC|Brand' })).toBe('')
  expect(up('1.12.2', 'custom_payload', { channel: 'x'.repeat(21) })).toMatch('rule 9')
  expect(down('1.13', 'custom_payload', { channel: 'MC|Brand' })).toMatch('rule 9')
})

test('rule 12: the dimension is one that the client knows', () => {
  expect(down('1.16.1', 'respawn', { dimension: 'minecraft:moon' })).toMatch('rule 12')
  expect(down('1.15.2', 'respawn', { dimension: 2 })).toMatch('dimension is 2, not 0 or -1 or 1')
})

test('rules 13 and 14: the built-in damage types and the plains are there', () => {
  expect(withEntry('1.19.4', 'damage_type', 'lava')).toMatch('rule 13')
  expect(withEntry('1.16.5', 'worldgen/biome', 'plains')).toMatch('rule 14')
})

test.each([
  ['1.16.1', 'dimension_type', 'the_end', { shrunk: toTag('no') }],
  ['1.16.5', 'worldgen/biome', 'ocean', { category: toTag('mountain') }],
  ['1.17.1', 'dimension_type', 'the_end', { height: toTag(100) }],
  ['1.18.1', 'dimension_type', 'the_end', { infiniburn: toTag('#minecraft:infiniburn_end') }],
  ['1.18.2', 'dimension_type', 'the_end', { infiniburn: toTag('minecraft:infiniburn_end') }],
  ['1.19', 'chat_type', 'chat', { narration: toTag({}) }],
  ['1.19.3', 'worldgen/biome', 'ocean', { precipitation: toTag(1) }],
])('rule 18: a %s %s fits the schema of its version', (version, registry, name, change) => {
  expect(withEntry(version, registry, name, change)).toMatch('rule 18')
})

test('rule 18: so does the dimension type inside a respawn', () => {
  expect(down('1.16.5', 'respawn', { dimension: toTag({ natural: true }) })).toMatch('lacks has_skylight')
})

test.each([
  ['1.16.2', 'rule 19: the fluid tags lack lava (play.tags)'],
  ['1.17.1', 'rule 19: the fluid tags lack lava (play.tags)'],
  ['1.18', ''],
])('rule 19: whether %s demands every built-in tag', (version, objection) => {
  const tags = structuredClone(requiredTags(version))
  tags.get('fluid').delete('lava')
  expect(new Session(version, { tags }).objections).toBe(objection)
})

test('rules 21 and 23: 1.19.3 needs the features and the spawn position, 1.19.2 the position', () => {
  expect(new Session('1.19.3', without('feature_flags')).objections).toMatch('rule 21')
  expect(new Session('1.19.3', without('spawn_position')).objections).toMatch('rule 23')
  expect(new Session('1.19.2', without('spawn_position')).objections).toBe('')
  expect(new Session('1.19.2', without('position')).objections).toMatch('rule 23')
})

test('rule 25: through 1.15.2 only another dimension clears the level', () => {
  const flat = { dimension: 0, levelType: 'flat', hashedSeed: 0n }
  expect(down('1.15.2', 'respawn', flat)).toBe('')
  const direct = new Session('1.15.2').toClient('respawn', { ...flat, hashedSeed: 5n })
  expect([direct.objections.slice(0, 7), direct.client.judge.chunks.length]).toEqual(['rule 25', 1])
  const around = new Session('1.15.2')
    .toClient('respawn', { dimension: -1 })
    .toClient('respawn', { ...flat, hashedSeed: 5n })
  expect([around.toClient('position').objections, around.client.judge.chunks]).toEqual(['', []])
})

const setData = (version, type, entry) =>
  new Session(version).spawn(5, type).toClient('entity_metadata', { entityId: 5, metadata: [entry] }).objections

test.each([
  ['1.8', 6, 3],
  ['1.9', 6, 2],
  ['1.10', 7, 2],
  ['1.14', 8, 2],
  ['1.17', 9, 2],
  ['1.19.3', 9, 3],
])('rule 40: in %s health is at index %i, with serializer %i', (version, key, type) => {
  expect(setData(version, 'zombie', { key, type, value: 1 })).toBe('')
  expect(setData(version, 'zombie', { key, type: 0, value: 1 })).toMatch('rule 40: index')
  expect(setData(version, 'snowball', { key, type, value: 1 })).toMatch('rule 40')
})

test('rule 41: horse armour, the shooter of a firework, and the data in a spawn', () => {
  expect(setData('1.9', 'horse', { key: 16, type: 1, value: 3 })).toBe('')
  expect(setData('1.9', 'horse', { key: 16, type: 1, value: 4 })).toMatch('rule 41')
  expect(setData('1.14', 'firework_rocket', { key: 8, type: 17, value: 0 })).toBe('')
  expect(setData('1.14', 'firework_rocket', { key: 8, type: 17, value: 1 })).toMatch('rule 41')
  expect(new Session('1.10').spawn(5, 'pig', { metadata: [] }).objections).toMatch('rule 41')
  expect(new Session('1.11').spawn(5, 'pig', { metadata: [] }).objections).toBe('')
})

test('rule 42: the old tab list holds a player until it removes them', () => {
  const entry = { uuid: SOME_UUID, name: 'Other', properties: [], gamemode: 0, ping: 0 }
  const session = new Session('1.8').toClient('player_info', { action: 'add_player', data: [entry] })
  expect(session.spawn(5, 'player', { playerUUID: SOME_UUID }).objections).toBe('')
  session.toClient('player_info', { action: 'remove_player', data: [entry] })
  expect(session.spawn(6, 'player', { playerUUID: SOME_UUID }).objections).toMatch('rule 42')
})

test('rule 44: from 1.17 the spawn data turns an item frame', () => {
  expect(new Session('1.17').spawn(5, 'item_frame', { objectData: 6 }).objections).toMatch('rule 44')
  expect(new Session('1.16.5').spawn(5, 'item_frame', { objectData: 6 }).objections).toBe('')
})

test('rule 45: 1.19.4 has bundles', () => expect(down('1.19.4', 'bundle_delimiter')).toMatch('rule 45'))

test('rules 46 and 47: 1.8 wants a teleport echoed, and 1.9 confirmed and then echoed', () => {
  const silent = (version) => new Session(version, {}, { ignore: ['position'] })
  expect(silent('1.8').toServer('position', { x: 8.5, y: 17, z: 8.5 }).objections).toMatch('rule 46')
  expect(silent('1.8').toServer('position', { x: 8.5, y: 16, z: 8.5 }).objections).toBe('')
  expect(silent('1.9').objections).toMatch('rule 46')
  expect(silent('1.9').toServer('teleport_confirm', { teleportId: 1 }).objections).toMatch('rule 47')
})

test('rule 48: a 1.8 server gets a move for each tick', () => {
  const twoSecondsOf = (moves) => {
    let time = 0
    const session = new Session('1.8', { also: [48], now: () => time })
    for (let move = 0; move < moves; move++) session.toServer('flying')
    time = 2000
    return session.objections
  }
  expect([2, 40, 80].map(twoSecondsOf)).toEqual([
    'rule 48: 2 moves came in 40 ticks',
    '',
    'rule 48: 80 moves came in 40 ticks',
  ])
})

test('rule 52: sequences are acknowledged from 1.19', () => {
  const dig = (version) =>
    new Session(version, { ignore: ['block_dig'] }).toServer('block_dig', { status: 0, sequence: 3 })
  expect([dig('1.18.2').objections, dig('1.19').objections]).toEqual(['', 'rule 52: sequence 3 was not acknowledged'])
})

test('rule 53: an old object is not attacked', () => {
  expect(new Session('1.8').spawn(5, 'item').toServer('use_entity', { target: 5, mouse: 1 }).objections).toMatch(
    'rule 53',
  )
})

test('rule 55: clicks quote a state from 1.17.1', () => {
  expect(up('1.17.1', 'window_click', { stateId: 9 })).toMatch('rule 55')
  expect(up('1.17', 'window_click', {})).toBe('')
})

test.each([
  ['1.10.2', '1.11', 'chat', { message: 'x'.repeat(101) }, up],
  ['1.11.2', '1.12', 'settings', { locale: 'x'.repeat(8) }, up],
  [
    '1.12.2',
    '1.13',
    'teams',
    {
      mode: 2,
      name: '"a"',
      prefix: `"${'x'.repeat(15)}"`,
      suffix: '"a"',
      friendlyFire: 0,
      nameTagVisibility: 'always',
      collisionRule: 'always',
      color: 0,
      formatting: 0,
    },
    down,
  ],
  ['1.12.2', '1.13', 'scoreboard_objective', { action: 0, displayText: `"${'x'.repeat(31)}"`, type: '0' }, down],
  ['1.17.1', '1.18', 'scoreboard_display_objective', { name: 'x'.repeat(17) }, down],
])('rule 58: %s is stricter than %s about %s', (older, newer, name, params, send) => {
  expect([send(older, name, params).slice(0, 7), send(newer, name, params)]).toEqual(['rule 58', ''])
})

test('rule 58: old chat has no formatting sign', () => expect(up('1.8', 'chat', { message: '§a' })).toMatch('rule 58'))

test('rule 60: in 1.19 time runs forward, and 1.19.2 has seen five messages at most', () => {
  const session = new Session('1.19').toServer('chat_message', { timestamp: 9n })
  expect(session.toServer('chat_message', { timestamp: 8n }).objections).toMatch('rule 60')
  const previousMessages = Array(6).fill({ messageSender: SOME_UUID, messageSignature: Buffer.of(1) })
  expect(up('1.19.2', 'chat_message', { previousMessages })).toMatch('rule 60')
})

test.each([
  ['1.11.2', '1.12', { keybind: 'key.jump' }],
  ['1.15.2', '1.16', { text: 'a', color: '#123456' }],
  ['1.15.2', '1.16', { text: 'a', hoverEvent: { action: 'show_text', contents: 'b' } }],
])('%s does not read what %s added to text: %j', (older, newer, text) => {
  expect([new Session(older).say(text).objections.slice(0, 9), new Session(newer).say(text).objections]).toEqual([
    'rule text',
    '',
  ])
})

test.each([
  ['1.8', 'set_slot', { item: { blockId: 426, itemCount: 1, itemDamage: 0 } }, 'item 426, which is not in use'],
  ['1.8', 'spawn_entity', { type: 3, objectData: 0 }, 'object_type 3, which is not in use'],
  ['1.10', 'spawn_entity_living', { type: 103 }, 'entity_type 103'],
  ['1.9', 'sound_effect', { soundId: 443 }, 'sound_event 443, outside 0 to 442'],
  ['1.14', 'open_window', { inventoryType: 23 }, 'menu 23'],
  ['1.16.5', 'spawn_entity', { type: 102 }, 'zombie is not spawned as an object'],
  ['1.16.5', 'spawn_entity_living', { type: 2 }, 'arrow is not spawned as a mob'],
])('%s knows the ids of its %s', (version, name, params, problem) => {
  expect(down(version, name, params)).toMatch(problem)
})
