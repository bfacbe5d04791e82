import { inserted, moved, respelled, without, type TableContext, type TableRule } from './rules'

const applied = (rule: TableRule) => rule.apply(['a', 'b', 'c'], {} as TableContext).join(' ')

test.each([
  ['a x y b c', inserted('item', '..', 'a', 'x y')],
  ['a b c x', inserted('item', '..', null, 'x')],
  ['b', without('item', '..', /a|c/)],
  ['b a c', moved('item', '..', 'b', /a/)],
  ['a x c', respelled('item', '..', { b: 'x' })],
])('a rule gives %s', (names, rule) => expect(applied(rule)).toBe(names))

test.each([
  inserted('item', '..', 'x', 'y'),
  without('item', '..', /x/),
  moved('item', '..', null, /x/),
  respelled('item', '..', { x: 'y' }),
])('a rule that matches nothing fails (%#)', (rule) => expect(() => applied(rule)).toThrow(/^item has no \/?x/))
