import { differencesBetween } from './differences'
import { choice, constant, countOf, enumOf, id, list, option, struct, value, type TypeLike } from './schema/build'
import { schemaOf } from './schema/schema.fixture'

type Types = Record<string, TypeLike>

function differenceOf(sent: TypeLike, taken: TypeLike, serverTypes: Types = {}, clientTypes: Types = {}) {
  const server = schemaOf('1.8', { 'clientbound.a': struct({ field: sent }), ...serverTypes })
  const client = schemaOf('1.9', { 'clientbound.a': struct({ field: taken }), ...clientTypes })
  return differencesBetween(server, client).clientbound.a
}

test.each<[string, TypeLike, TypeLike]>([
  ['another width', 'i8', 'varint'],
  ['another order', struct({ a: 'i8', b: 'string' }), struct({ b: 'string', a: 'i8' })],
  ['another kind of length', list('i8'), list('i8', { prefix: 'i16' })],
  [
    'a length sent apart',
    struct({ all: list('i8') }),
    struct({ size: countOf('all'), all: list('i8', { field: 'size' }) }),
  ],
  ['a field that became optional', 'string', option('string')],
  ['more values of an enum, in another order', enumOf('u8', 'a b'), enumOf('varint', 'c b a')],
  ['a name that became an id', 'string', id('item')],
  ['another wire form of a canonical value', value('jsonText', 'text', 'string'), value('nbtText', 'text', 'nbt')],
  ['a constant in place of a field', constant(1, 'f32'), 'f32'],
])('%s is no difference', (_, sent, taken) => expect(differenceOf(sent, taken)).toBeUndefined())

const tagged = (data: TypeLike) => struct({ type: enumOf('u8', 'a b'), data: choice('type', { a: 'i8', b: data }) })

test.each<[string, TypeLike, TypeLike]>([
  ['field: no place for number', 'i32', 'i64'],
  ['field: no place for undefined', option('string'), 'string'],
  ['field: no place for "b"', enumOf('u8', 'a b'), enumOf('u8', 'a')],
  ['field: no place for this list', list('i8'), 'i8'],
  ["field: no place for Canonical['text']", value('nbtText', 'text', 'nbt'), 'string'],
  ['field: a is gone, b is new', struct({ a: 'i8' }), struct({ b: 'i8' })],
  ['field: b is new', struct({ a: 'i8' }), struct({ a: 'i8', b: option('i8') })],
  ['field: deep: no place for string', list(struct({ deep: 'string' })), list(struct({ deep: 'bool' }))],
])('it finds "%s"', (reason, sent, taken) => expect(differenceOf(sent, taken)).toBe(reason))

test('it tells the cases of a tagged value apart', () => {
  expect(differenceOf(tagged('string'), tagged('longString'))).toBeUndefined()
  expect(differenceOf(tagged('string'), tagged('i8'))).toContain('data: no place for string')
})

test('it follows named types, even those that contain themselves', () => {
  const tree = (leaf: string, name = 'Tree') => ({ [name]: struct({ children: list(name), leaf }) })
  expect(differenceOf('Tree', 'Node', tree('i8'), tree('i32', 'Node'))).toBeUndefined()
  expect(differenceOf('Tree', 'Tree', tree('i8'), tree('string'))).toBe('field: leaf: no place for number')
})

test('only the packets that an end can send count', () => {
  const empty = struct({})
  const server = schemaOf('1.8', { 'clientbound.gone': empty, 'serverbound.unused': empty, 'serverbound.both': empty })
  const client = schemaOf('1.9', { 'clientbound.unused': empty, 'serverbound.fresh': empty, 'serverbound.both': empty })
  expect(differencesBetween(server, client)).toEqual({
    clientbound: { gone: '1.9 has no such packet' },
    serverbound: { fresh: '1.8 has no such packet' },
  })
})
