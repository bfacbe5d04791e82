import { list, struct } from '../schema/build'
import { schemaOf } from '../schema/schema.fixture'
import { LayoutEmitter } from './layouts'

const tree = (leaf: string) => struct({ children: list('Tree'), leaf })

test('each distinct layout is emitted once, in the module of the first version to have it', () => {
  const ping = struct({ id: 'i32' })
  const older = schemaOf('1.8', {
    'clientbound.ping': ping,
    'serverbound.pong': ping,
    'clientbound.tree': struct({ root: 'Tree' }),
    Tree: tree('i8'),
  })
  const same = schemaOf('1.9', {
    'clientbound.ping': struct({ id: 'i32' }),
    'clientbound.tree': struct({ root: 'Tree' }),
    Tree: tree('i8'),
  })
  const newer = schemaOf('1.10', {
    'clientbound.ping': struct({ id: 'i64' }),
    'clientbound.tree': struct({ root: 'Tree' }),
    Tree: tree('bool'),
  })
  const emitter = new LayoutEmitter()
  const [first, second, third] = [older, same, newer].map((schema) =>
    ['ping', 'tree'].map((key) => emitter.addressOf(schema, `clientbound.${key}`)),
  )

  expect(emitter.addressOf(older, 'serverbound.pong')).toBe(first[0])
  expect(second).toEqual(first)
  expect(third.map(({ module }) => module)).toEqual(['1.10', '1.10'])
  const counts = [...emitter.sources()].map(([module, source]) => [module, source.match(/^read\(/gm)!.length])
  expect(counts).toEqual([
    ['1.8', 3],
    ['1.10', 3],
  ])
})

test('a switch on a field that is not in scope fails the build', () => {
  const schema = schemaOf('1.8', { 'clientbound.a': struct({ all: list('i8', { field: 'size' }) }) })
  expect(() => new LayoutEmitter().addressOf(schema, 'clientbound.a')).toThrow('No field size is in scope')
})
