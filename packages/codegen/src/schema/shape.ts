/** What a layout decodes to, with the wire forgotten. The packet types and the differences both come from this. */
import { mapValues, type Field, type Type } from './model'
import { PRIMITIVES } from './primitives'

export type Shape =
  /** A TypeScript type with no parts of interest. */
  | { kind: 'atom'; source: string }
  | { kind: 'named'; name: string }
  | { kind: 'list'; of: Shape }
  | { kind: 'object'; members: Record<string, Shape> }
  | { kind: 'union'; of: Shape[] }

const atom = (source: string): Shape => ({ kind: 'atom', source })
const ABSENT = atom('undefined')

export function alternatives(shape: Shape): Shape[] {
  return shape.kind === 'union' ? shape.of : [shape]
}

export function isAbsent(shape: Shape): boolean {
  return shape.kind === 'atom' && shape.source === 'undefined'
}

function union(shapes: Shape[]): Shape {
  const distinct = [...new Map(shapes.flatMap(alternatives).map((shape) => [JSON.stringify(shape), shape])).values()]
  return distinct.length === 1 ? distinct[0] : { kind: 'union', of: distinct }
}

function names(list: string[]): Shape {
  return union(list.map((name) => atom(JSON.stringify(name))))
}

/** `{ type, data }`, where `data` switches on `type`, becomes a union that narrows by `type`. */
function taggedUnion(fields: Field[]): Shape | null {
  const data = fields.at(-1)
  const layout = data?.type.kind === 'sized' ? data.type.of : data?.type
  if (!data?.name || layout?.kind !== 'choice') return null
  const tag = fields.find(({ name }) => name === layout.on)?.type
  if (layout.on !== 'type' || tag?.kind !== 'enum') return null
  const dataName = data.name
  const common = membersOf(fields.slice(0, -1))
  const byShape = new Map<string, { tags: string[]; shape: Shape }>()
  for (const name of Object.values(tag.names)) {
    const shape = shapeOf(layout.cases[name] ?? layout.otherwise)
    const group = byShape.get(JSON.stringify(shape)) ?? { tags: [], shape }
    byShape.set(JSON.stringify(shape), group)
    group.tags.push(name)
  }
  return union(
    [...byShape.values()].map(({ tags, shape }) => ({
      kind: 'object',
      members: { ...common, type: names(tags), [dataName]: shape },
    })),
  )
}

function membersOf(fields: Field[]): Record<string, Shape> {
  const members: Record<string, Shape> = {}
  for (const { name, type } of fields) {
    if (type.kind === 'count') continue
    const shape = shapeOf(type)
    if (name) {
      members[name] = shape
      continue
    }
    const branches = alternatives(shape).map((branch) => (branch.kind === 'object' ? branch.members : {}))
    for (const key of new Set(branches.flatMap((branch) => Object.keys(branch)))) {
      members[key] = union(branches.map((branch) => branch[key] ?? ABSENT))
    }
  }
  return members
}

const shapes = new WeakMap<Type, Shape>()

export function shapeOf(type: Type): Shape {
  const shape = shapes.get(type) ?? describe(type)
  shapes.set(type, shape)
  return shape
}

function describe(type: Type): Shape {
  const entry = (registry: string | null): Shape => atom(registry ? 'string' : 'number')
  const object = (keys: string[], source: string): Shape => ({
    kind: 'object',
    members: mapValues(Object.fromEntries(keys.map((key) => [key, source])), atom),
  })
  switch (type.kind) {
    case 'primitive':
      return union(PRIMITIVES[type.name].split(' | ').map(atom))
    case 'named':
      return type
    case 'struct':
      return taggedUnion(type.fields) ?? { kind: 'object', members: membersOf(type.fields) }
    case 'list':
    case 'terminated':
    case 'continued':
      return { kind: 'list', of: shapeOf(type.of) }
    case 'bytes':
      return atom('Buffer')
    case 'option':
      return union([shapeOf(type.of), ABSENT])
    case 'choice':
      return union([...Object.values(type.cases), type.otherwise].map(shapeOf))
    case 'enum':
      return names(Object.values(type.names))
    case 'bits':
      return object(
        type.fields.map(({ name }) => name),
        'number',
      )
    case 'flags':
      return object(type.names, 'boolean')
    case 'count':
      return atom('number')
    case 'sized':
      return shapeOf(type.of)
    case 'constant':
      return shapeOf(type.like)
    case 'id':
      return entry(type.registry)
    case 'holder':
      return union([entry(type.registry), shapeOf(type.inline)])
    case 'holderSet':
      return union([atom('string'), { kind: 'list', of: entry(type.registry) }])
    case 'value':
      return atom(['string', 'number'].includes(type.shape) ? type.shape : `Canonical['${type.shape}']`)
  }
}
