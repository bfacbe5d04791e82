import { ProtocolVersion } from '../versions'
import { packetId, packetName, packetType, packetTypes } from './names'
import { readSpigotName } from './spigot-names'

const DIRECTIONS = ['clientbound', 'serverbound'] as const

test('0x50 of 1.20.4 is camera, by each of its names', () => {
  expect(packetName('1.20.4', 'play', 'clientbound', 0x50)).toBe('camera')
  for (const name of ['camera', 'play.camera', 'PacketPlayOutCamera'])
    expect(packetId('1.20.4', 'play', 'clientbound', name)).toBe(0x50)
})

test('every packet of every version has a name that leads back to its id', () => {
  let checked = 0
  for (const version of ProtocolVersion.getProtocols()) {
    const types = DIRECTIONS.flatMap((direction) => packetTypes(version, direction)) as any[]
    const back = ({ state, direction, id }) =>
      packetId(version, state, direction, packetName(version, state, direction, id))
    expect(types.map(back)).toEqual(types.map(({ id }) => id))
    checked += types.length
  }
  expect(checked).toBeGreaterThan(7000)
})

test.each([
  ['1.8.9', 'clientbound', 'PacketPlayOutCamera', 'play', 0x43],
  ['1.7.10', 'clientbound', 'PacketPlayOutScoreboardTeam', 'play', 0x3e],
  ['1.8', 'clientbound', 'PacketPlayOutNamedSoundEffect', 'play', 0x29],
  ['1.12.2', 'clientbound', 'PacketPlayOutNamedSoundEffect', 'play', 0x49],
  ['1.12.2', 'clientbound', 'PacketPlayOutCustomSoundEffect', 'play', 0x19],
  ['1.8', 'serverbound', 'PacketPlayInBlockPlace', 'play', 0x08],
  ['1.12.2', 'serverbound', 'PacketPlayInBlockPlace', 'play', 0x20],
  ['1.12.2', 'serverbound', 'PacketPlayInUseItem', 'play', 0x1f],
  [47, 'serverbound', 'PacketHandshakingInSetProtocol', 'handshaking', 0],
  ['1.20.4', 'clientbound', 'PacketLoginOutSetCompression', 'login', 3],
  ['1.20.4', 'clientbound', 'configuration.keep_alive', 'configuration', 3],
] as const)('%s %s %s', (version, direction, name, state, id) => {
  expect(packetType(version, direction, name)).toMatchObject({ state, id })
})

test("each of Spigot's other names stands for packets that exist", () => {
  const source = require('node:fs').readFileSync(require.resolve('./spigot-names'), 'utf8')
  const aliases = [...source.matchAll(/^ {2}(\w+): '/gm)].map(([, name]) => readSpigotName(`Packet${name}`))
  const known = new Set(
    ProtocolVersion.getProtocols().flatMap(({ data }) =>
      data.packets.map((p) => `${p.state} ${p.direction} ${p.name}`),
    ),
  )
  const meant = aliases.flatMap(({ state, direction, names }) => names.map((name) => `${state} ${direction} ${name}`))
  expect([meant.length > 50, meant.filter((name) => !known.has(name))]).toEqual([true, []])
})

test.each([
  ['camra', '1.20.3 has no clientbound packet "camra"; did you mean camera?'],
  ['PacketPlayOutCamra', 'did you mean camera?'],
  ['set_camera', 'did you mean camera'],
  ['SystemChat', 'did you mean system_chat?'],
  ['registry_data', 'did you mean configuration.registry_data'],
  ['PacketPlayInArmAnimation', 'that one is serverbound'],
  ['zzzzzzzz', /"zzzzzzzz"$/],
  ['constructor', /has no clientbound packet/],
])('an unknown name, %s, suggests near ones', (name, message) => {
  expect(() => packetType('1.20.4', 'clientbound', name)).toThrow(message)
})

test('what is wrong is named', () => {
  expect(() => packetName('1.8', 'play', 'clientbound', 0x7f)).toThrow(
    '1.8 has no clientbound packet 0x7f in state play',
  )
  expect(() => packetName('1.8', 'play', 'clientbound', 'length' as any)).toThrow('no clientbound packet length')
  expect(() => packetName('1.99', 'play', 'clientbound', 0)).toThrow('"1.99" is not a known version')
  expect(() => packetName('1.8', 'game' as any, 'clientbound', 0)).toThrow('A state is one of')
  expect(() => packetName('1.8', 'play', 'client' as any, 0)).toThrow('A direction is one of clientbound, serverbound')
  expect(() => packetId('1.8', 'login', 'clientbound', 'PacketPlayOutCamera')).toThrow('belongs to state play')
})
