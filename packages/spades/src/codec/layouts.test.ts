import { at, bytes, floats, ints, seeded } from '../bytes.fixture'
import { SpadesVersion } from '../versions'
import { SpadesCodecError } from './bytes'
import { LAYOUTS } from './layouts'

type Sample = [name: string, wire: Buffer, fields: object]
const [xyz, position] = [floats(1.5, -2, 63), at(1.5, -2, 63)]
const [bgr, color] = [bytes(1, 2, 3), { blue: 1, green: 2, red: 3 }]
const noKeys = { up: false, down: false, left: false, right: false, jump: false, crouch: false, sneak: false }
const teams = bytes(15, 7, bgr, 4, 5, 6, 7, 8, 9, 'Blue\0\0\0\0\0\0', 'Greenhorns')
const state = {
  playerId: 7,
  fogColor: color,
  firstTeamColor: { blue: 4, green: 5, red: 6 },
  secondTeamColor: { blue: 7, green: 8, red: 9 },
  firstTeamName: 'Blue',
  secondTeamName: 'Greenhorns',
}
const ctf = { kind: 'ctf', scores: [2, 3], captureLimit: 10, bases: [at(1, 2, 3), at(4, 5, 6)] }
const [carried, bases] = [bytes(9, Buffer.alloc(11)), floats(1, 2, 3, 4, 5, 6)]

// prettier-ignore
const bothWays: Sample[] = [
  ['position_data', bytes(0, xyz), position],
  ['orientation_data', bytes(1, xyz), position],
  ['input_data', bytes(3, 7, 0b1001_0010), { playerId: 7, keys: { ...noKeys, down: true, jump: true, sprint: true } }],
  ['weapon_input', bytes(4, 7, 2), { playerId: 7, buttons: { primary: false, secondary: true } }],
  ['grenade', bytes(6, 7, floats(2.5), xyz, floats(4, 5, 6)), { playerId: 7, fuse: 2.5, position, velocity: at(4, 5, 6) }],
  ['set_tool', bytes(7, 9, 2), { playerId: 9, tool: 2 }],
  ['set_color', bytes(8, 7, bgr), { playerId: 7, color }],
  ['existing_player', bytes(9, 7, 255, 1, 2, ints(300), bgr, 'Ren', 0x82, 0), { playerId: 7, team: -1, weapon: 1, tool: 2, kills: 300, color, name: 'René' }],
  ['short_player_data', bytes(10, 7, 1, 2), { playerId: 7, team: 1, weapon: 2 }],
  ['block_action', bytes(13, 7, 3, ints(511, -1, 62)), { playerId: 7, action: 3, position: at(511, -1, 62) }],
  ['block_line', bytes(14, 7, ints(1, 2, 3, 4, 5, 6)), { playerId: 7, start: at(1, 2, 3), end: at(4, 5, 6) }],
  ['chat_message', bytes(17, 7, 1, 0xab, ' hp\0'), { playerId: 7, type: 1, text: '½ hp', utf8: false }],
  ['chat_message', bytes(17, 7, 0, 0xff, '雪\0'), { playerId: 7, type: 0, text: '雪', utf8: true }],
  ['fog_color', bytes(27, 9, bgr), { alpha: 9, color }],
  ['weapon_reload', bytes(28, 7, 10, 50), { playerId: 7, clipAmmo: 10, reserveAmmo: 50 }],
  ['change_team', bytes(29, 7, 255), { playerId: 7, team: -1 }],
  ['change_weapon', bytes(30, 7, 2), { playerId: 7, weapon: 2 }],
  ['extension_info', bytes(60, 2, 193, 1, 0, 2), { extensions: [{ id: 193, version: 1 }, { id: 0, version: 2 }] }],
]

// prettier-ignore
const toClient: Sample[] = [
  ...bothWays,
  ['set_hp', bytes(5, 80, 1, xyz), { hp: 80, damageType: 1, source: position }],
  ['move_object', bytes(11, 3, 2, xyz), { objectId: 3, team: 2, position }],
  ['create_player', bytes(12, 7, 2, 1, xyz, 0xff, 'Юля\0'), { playerId: 7, weapon: 2, team: 1, position, name: 'Юля' }],
  ['state_data', bytes(teams, 0, 2, 3, 10, 1, xyz, carried, bases), { ...state, mode: { ...ctf, intel: [{ position }, { carrierId: 9 }] } }],
  ['state_data', bytes(teams, 0, 2, 3, 10, 2, carried, xyz, bases), { ...state, mode: { ...ctf, intel: [{ carrierId: 9 }, { position }] } }],
  ['state_data', bytes(teams, 1, 1, xyz, 2, Buffer.alloc(15 * 13)), { ...state, mode: { kind: 'tc', territories: [{ position, team: 2 }] } }],
  ['kill_action', bytes(16, 12, 8, 1, 5), { playerId: 12, killerId: 8, killType: 1, respawnSeconds: 5 }],
  ['map_chunk', bytes(19, 0x78, 0, 0x9c), { data: bytes(0x78, 0, 0x9c) }],
  ['player_left', bytes(20, 7), { playerId: 7 }],
  ['territory_capture', bytes(21, 4, 1, 0), { territoryId: 4, winning: true, team: 0 }],
  ['progress_bar', bytes(22, 4, 1, 254, floats(0.5)), { territoryId: 4, capturingTeam: 1, rate: -2, progress: 0.5 }],
  ['intel_capture', bytes(23, 7, 1), { playerId: 7, winning: true }],
  ['intel_pickup', bytes(24, 7), { playerId: 7 }],
  ['intel_drop', bytes(25, 7, xyz), { playerId: 7, position }],
  ['restock', bytes(26, 7), { playerId: 7 }],
  ['handshake_init', bytes(31, ints(42)), { challenge: 42 }],
  ['version_get', bytes(33), { properties: [] }],
]

// prettier-ignore
const toServer: Sample[] = [
  ...bothWays,
  ['hit', bytes(5, 7, 4), { playerId: 7, hitType: 4 }],
  ['handshake_response', bytes(32, ints(42)), { challenge: 42 }],
  ['version_response', bytes(34, 'o', 0, 1, 5, 'Linux\0'), { client: 'o', major: 0, minor: 1, patch: 5, system: 'Linux' }],
]

const pose = { position, orientation: at(0, 1, 0) }
// prettier-ignore
const tables: [SpadesVersion, 'clientbound' | 'serverbound', Sample[]][] = [
  [SpadesVersion.v0_75, 'serverbound', toServer],
  [SpadesVersion.v0_76, 'serverbound', [...toServer, ['map_cached', bytes(31, 1), { cached: true }]]],
  [SpadesVersion.v0_75, 'clientbound', [
    ...toClient,
    ['world_update', bytes(2, xyz, floats(0, 1, 0)), { slots: [pose] }],
    ['map_start', bytes(18, ints(4567)), { size: 4567 }],
  ]],
  [SpadesVersion.v0_76, 'clientbound', [
    ...toClient,
    ['world_update', bytes(2, 9, xyz, floats(0, 1, 0)), { players: [{ playerId: 9, ...pose }] }],
    ['map_start', bytes(18, ints(283839, 0x4c7ebe43), 'pinpoint2\0'), { size: 283839, crc32: 0x4c7ebe43, name: 'pinpoint2' }],
  ]],
]

describe.each(tables)('%s %s', (version: any, direction, samples) => {
  test.each(samples)('%s has the bytes of the protocol', (name, wire, fields) => {
    expect(version.decode(direction, wire)).toEqual({ name, fields })
    expect(version.encode(direction, name, fields)).toEqual(wire)
  })

  test('every packet has a sample', () => {
    const names = Object.keys((LAYOUTS as any)[version.name][direction])
    expect(new Set(samples.map(([name]) => name))).toEqual(new Set(names))
  })

  test('a damaged packet is read, or refused with its name', () => {
    const random = seeded(1)
    let refused = 0
    for (const [name, wire] of samples) {
      for (let round = 0; round < 20; round++) {
        const damaged = Buffer.from(wire.subarray(0, 1 + random(wire.length)))
        if (damaged.length > 1) damaged[1 + random(damaged.length - 1)] = random(256)
        try {
          version.decode(direction, damaged)
        } catch (error: any) {
          refused++
          if (!(error instanceof SpadesCodecError && error.message.includes(name))) throw error
        }
      }
    }
    expect(refused).toBeGreaterThan(100)
  })
})

const { v0_75 } = SpadesVersion

test('text may lack its NUL, and what follows the NUL is not text', () => {
  expect(v0_75.decode('serverbound', bytes(17, 1, 0, 'hi'))?.fields).toMatchObject({ text: 'hi' })
  expect(v0_75.decode('serverbound', bytes(17, 1, 0, 'hi\0junk'))?.fields).toMatchObject({ text: 'hi' })
})

test('fields that do not fit are refused by name', () => {
  expect(() => v0_75.encode('clientbound', 'set_color', { playerId: 1, color: { ...color, red: 256 } })).toThrow(
    '0.75 clientbound set_color: color: red: must be an integer from 0 to 255',
  )
  const mode = { kind: 'tc' as const, territories: [] }
  expect(() => v0_75.encode('clientbound', 'state_data', { ...state, firstTeamName: 'Eleven long', mode })).toThrow(
    'firstTeamName: must be at most 10 bytes long',
  )
  expect(() => v0_75.decode('clientbound', bytes(teams, 1, 17, Buffer.alloc(17 * 13)))).toThrow('at most 16')
})

test('an unknown id is no packet, and the proposal has no number', () => {
  expect(v0_75.decode('serverbound', bytes(31, 1))).toBeNull()
  expect([3, '4', 'chat-r2', 1, 2].map((each) => SpadesVersion.find(each)?.name)).toEqual([
    '0.75',
    '0.76',
    'chat-r2',
    undefined,
    undefined,
  ])
})
