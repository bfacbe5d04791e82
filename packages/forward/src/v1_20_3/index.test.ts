import { joined } from '@viahost/testkit'
import { names } from '../shared/play.fixture'

it('gives each pack the same id, and reports only the results that the server knows', async () => {
  const ends = await joined('1.20.4', '1.20.2')
  const send = (url: string) =>
    ends.during(() => ends.server.send('resource_pack_send', { url, hash: '', forced: false }))
  const [first, second] = [send('https://example.org/a.zip'), send('https://example.org/b.zip')]
  const { uuid } = first.toClient[0].params
  expect(second.toClient[0].params).toMatchObject({ uuid, url: 'https://example.org/b.zip' })
  expect(first.toServer.map(({ params }) => params.result)).toEqual([3, 0])
  expect([5, 6, 7].map((result) => ends.up('resource_pack_receive', { uuid, result })[0]?.params.result)).toEqual([
    2,
    2,
    undefined,
  ])
})

it('removes a score with its own packet, from every objective if none is named', async () => {
  const ends = await joined('1.20.4', '1.20.2')
  const remove = (scoreName: string) => ends.down('scoreboard_score', { itemName: 'a', action: 1, scoreName })
  expect(remove('kills')).toMatchObject([
    { name: 'reset_score', params: { entity_name: 'a', objective_name: 'kills' } },
  ])
  expect(remove('')[0].params.objective_name).toBeUndefined()
})

it('ends the loading screen after each respawn', async () => {
  const ends = await joined('1.20.4', '1.20.2')
  const { toClient } = ends.during(() => ends.server.respawn('the_end'))
  expect(names(toClient).slice(0, 2)).toEqual(['respawn', 'game_state_change'])
  expect(toClient[1].params.reason).toBe('level_chunks_load_start')
})
