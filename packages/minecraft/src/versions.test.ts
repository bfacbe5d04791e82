import { sourceVersions } from './codec/peers.fixture'
import { ProtocolVersion } from './versions'

const versions = ProtocolVersion.getProtocols()

test('the protocols and their releases are those that minecraft-data lists', () => {
  const listed = sourceVersions()
    .filter(
      ({ minecraftVersion, usesNetty, version }) =>
        usesNetty && /^[\d.]+$/.test(minecraftVersion) && version >= 5 && version <= 775,
    )
    .map(({ minecraftVersion, version }) => `${minecraftVersion} ${version}`)
  const ours = versions.flatMap(({ releases, version }) => releases.map((release) => `${release} ${version}`))
  expect(ours).toEqual(listed.reverse())
})

test('each version has the generated files of its own protocol', () => {
  expect(versions.map(({ data }) => data.protocol)).toEqual(versions.map(({ version }) => version))
})

test('a version is found by any of its releases, and by its number', () => {
  expect(['1.7.10', '1.8.9', '1.19.2', 754, '775'].map((spelling) => ProtocolVersion.find(spelling)?.name)).toEqual([
    '1.7.6',
    '1.8',
    '1.19.1',
    '1.16.4',
    '26.1',
  ])
  expect(['1.7.2', '1.8.10', 752].map((spelling) => ProtocolVersion.find(spelling))).toEqual([null, null, null])
})

/** The packets whose id or layout a version does not share with the one before. */
function changesIn(name: string): string[] {
  const index = versions.findIndex((version) => version.name === name)
  return versions[index].data.packets
    .filter(({ direction, key, id, layoutId }) => {
      const before = versions[index - 1].data.packetByKey(direction, key)
      return before?.id !== id || before.layoutId !== layoutId
    })
    .map(({ key }) => key)
}

test.each([
  ['1.9.1', ['login']],
  ['1.9.2', []],
  ['1.14.2', []],
  ['1.14.3', ['trade_list']],
  ['1.16.3', []],
  ['1.16.4', []],
])('%s changed %j', (name, keys) => expect(changesIn(name)).toEqual(keys))

test('1.16.3 has the packets of 1.16.2, and 1.19.1 the chat of 1.19.2', () => {
  expect(changesIn('1.16.2')).toEqual(expect.arrayContaining(['multi_block_change', 'recipe_book']))
  expect(changesIn('1.19.1')).toEqual(expect.arrayContaining(['login.login_start', 'message_header', 'player_chat']))
})
