import { ProtocolVersion } from '@viahost/minecraft'
import { mentionsOf, respelled } from './references'

const references = new Map([['item', 'item']])

it('renames only in the fields that refer, at any depth, and on a copy', () => {
  const body = () => ({
    label: 'chain',
    id: 'chain',
    parts: [{ item: { id: 'chain' } }, { item: ['stick', '#chain'] }],
  })
  const sent = body()
  expect(respelled(sent, references, ProtocolVersion.v1_21_7, ProtocolVersion.v1_21_9)).toEqual({
    ...body(),
    parts: [{ item: { id: 'minecraft:iron_chain' } }, { item: ['stick', '#chain'] }],
  })
  expect(sent).toEqual(body())
})

it('collects only what a client would take for the name of a tag', () => {
  const body = { color: '#ffffff', item: ['#minecraft:a/b', '#pack:c', '#Not a tag', 'stick'] }
  expect(mentionsOf(body, references)).toEqual([
    ['item', 'a/b'],
    ['item', 'pack:c'],
  ])
})
