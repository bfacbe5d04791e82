import { bridge, joined, toPlain } from '@viahost/testkit'
import { names } from '../shared/play.fixture'

const brand = (text: string) => Buffer.concat([Buffer.from([text.length]), Buffer.from(text)])

/** A server that stops after the login, so that the test can send what follows. */
async function beforeJoin(client = {}) {
  let join
  const edit = (name, params) => (name === 'success' ? params : ((join ??= params), null))
  const ends = await bridge('1.20.2', '1.20.1', { client, server: { edit } })
  ends.client.join()
  return { ends, join }
}

it('configures the client from the join packet, and holds the world back until it has finished', async () => {
  const ends = await bridge('1.20.2', '1.20.1', { client: { ignore: ['finish_configuration'] } })
  ends.client.join()
  expect(names(ends.client.log)).toEqual(['success', 'registry_data', 'feature_flags', 'finish_configuration'])

  const { toClient } = ends.during(() => ends.client.send('finish_configuration'))
  expect(names(toClient).slice(0, 3)).toEqual(['login', 'custom_payload', 'difficulty'])
  expect(names(toClient)).toContain('map_chunk')
  ends.assertClean()
})

it('keeps what the client says while configuring from a server that is not yet in play', async () => {
  const { ends, join } = await beforeJoin()
  expect(names(ends.server.log)).toEqual(['set_protocol', 'login_start'])
  expect(names(ends.during(() => ends.server.send('login', join)).toServer)).toEqual(['custom_payload', 'settings'])
})

it('answers a keep-alive that comes before the join packet', async () => {
  const { ends } = await beforeJoin()
  const { toClient, toServer } = ends.during(() => ends.server.send('keep_alive', { keepAliveId: 5n }))
  expect(toClient.map(({ state, name }) => `${state}.${name}`)).toEqual(['configuration.keep_alive'])
  expect(names(toServer)).toContain('keep_alive')
})

it('delivers a kick in whichever state the client is', async () => {
  const { ends } = await beforeJoin()
  expect(ends.down('kick_disconnect', { reason: '{"text":"Full"}' })).toMatchObject([
    { state: 'configuration', name: 'disconnect' },
  ])
  const playing = await joined('1.20.2', '1.20.1')
  expect(names(playing.down('kick_disconnect', { reason: '{"text":"Bye"}' }))).toEqual(['kick_disconnect'])
})

it('passes on feature flags that are already waiting', async () => {
  const edit = (name, params) => (name === 'feature_flags' ? { features: ['minecraft:bundle'] } : params)
  const { client } = await joined('1.20.2', '1.20.1', { server: { edit } })
  expect(client.received('feature_flags')).toEqual([{ features: ['minecraft:vanilla', 'minecraft:bundle'] }])
})

describe('a second join, as a proxy sends on a server switch', () => {
  async function inWorld() {
    let join
    const ends = await joined('1.20.2', '1.20.1', {
      server: { edit: (name, params) => (name === 'login' ? (join = params) : params) },
    })
    return { ends, join }
  }

  it('only repeats the settings when the registries are the same', async () => {
    const { ends, join } = await inWorld()
    const { toClient, toServer } = ends.during(() => ends.server.send('login', join))
    expect([names(toClient), names(toServer)]).toEqual([['login'], ['settings']])
  })

  it('configures the client again, with its resource pack, when they differ', async () => {
    const { ends, join } = await inWorld()
    ends.server.send('resource_pack_send', { url: 'https://example.org/pack.zip', hash: '', forced: false })
    const other = structuredClone(join)
    other.dimensionCodec.value[
      'minecraft:dimension_type'
    ].value.value.value.value[0].element.value.ambient_light.value = 0.5
    const { toClient, toServer } = ends.during(() => ends.server.send('login', other))
    expect(names(toClient)).toEqual([
      'start_configuration',
      'registry_data',
      'feature_flags',
      'resource_pack_send',
      'finish_configuration',
      'login',
    ])
    expect(toPlain(toClient[1].params.codec)['minecraft:dimension_type'].value[0].element.ambient_light).toBe(0.5)
    expect(names(toServer)).toEqual(['settings'])
  })
})

it('asks the transport to stop reading while over a megabyte waits', async () => {
  const ends = await bridge('1.20.2', '1.20.1', { client: { ignore: ['finish_configuration'] } })
  ends.client.join()
  for (let sent = 0; sent < 3; sent++)
    ends.server.send('custom_payload', { channel: 'test:bulk', data: Buffer.alloc(500_000) })
  expect(ends.backlog).toEqual([true])
  ends.client.send('finish_configuration')
  expect(ends.backlog).toEqual([true, false])
  expect(ends.client.received('custom_payload').filter(({ channel }) => channel === 'test:bulk')).toHaveLength(3)
})

it('kicks a client that floods the queue', async () => {
  const { ends } = await beforeJoin()
  for (let id = 0; id < 1000; id++) ends.client.send('pong', { id })
  expect(ends.warnings).toEqual([expect.stringContaining('more than 1000 packets or 1048576 bytes are waiting')])
  expect(ends.client.log.at(-1).name).toBe('disconnect')
})

it.each([
  ['surplus bytes', Buffer.concat([brand('Paper'), Buffer.from([1, 2])])],
  ['no length in front', Buffer.from('Paper')],
])('mends a brand with %s', async (_, data) => {
  const ends = await joined('1.20.2', '1.20.1')
  expect(ends.down('custom_payload', { channel: 'minecraft:brand', data })[0].params.data).toEqual(brand('Paper'))
})
