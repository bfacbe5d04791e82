import { ProtocolVersion } from '@viahost/minecraft'
import { tagRulesOf, upgradeTags, type TagChanges } from './tag-rules'

function upgraded(sent: Record<string, (string | number)[]>, changes: TagChanges, mentioned: string[] = []) {
  const tags = new Map([['item', new Map(Object.entries(sent))]])
  const mentions = new Map([['item', new Set(mentioned)]])
  const result = upgradeTags(tags, ProtocolVersion.v1_20, changes, tagRulesOf([changes]), mentions)
  expect(Object.fromEntries(tags.get('item'))).toEqual(sent)
  return Object.fromEntries(result.get('item'))
}

it('reads names, tags, patterns and exceptions in order', () => {
  const item = { 'a b': 'stick #sent golden_*_armor *_bucket -*_bucket stick', c: '#a #unknown -stick' }
  const members = ['stick', 'egg', 'golden_horse_armor']
  expect(upgraded({ sent: ['egg'] }, { added: { item } })).toEqual({
    sent: ['egg'],
    a: members,
    b: members,
    c: members.slice(1),
  })
})

it('leaves a tag of the server alone, even an empty one, and builds on it', () => {
  expect(upgraded({ a: [] }, { added: { item: { a: 'stick', b: '#a egg' } } }, ['a'])).toEqual({ a: [], b: ['egg'] })
})

it('lets a later rule take the place of an earlier one', () => {
  const history = [{ added: { item: { a: '1 2', b: '#a' } } }, { added: { item: { a: 'stick' } } }]
  expect(tagRulesOf(history).map(({ tag, rule }) => `${tag}: ${rule}`)).toEqual(['a: stick', 'b: #a'])
})

it('makes a mentioned tag empty only if no rule defines it', () => {
  expect(upgraded({}, { added: { item: { a: 'stick' } } }, ['a', 'pack:b'])).toEqual({ a: ['stick'], 'pack:b': [] })
})

it('names former ids, without those that had no entry, and replaces split entries', () => {
  const changes = { formerIds: { item: 'stick egg' }, split: { item: { egg: 'apple bread' } } }
  expect(upgraded({ a: [1, 7, 0, 'constructor'] }, changes)).toEqual({ a: ['apple', 'bread', 'stick', 'constructor'] })
})
