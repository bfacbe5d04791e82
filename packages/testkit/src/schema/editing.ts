import type { Untyped } from '../game/sources'

/** A ProtoDef type: a name, or a kind with its options. */
export type SchemaType = string | [kind: string, options: Untyped]
export type Types = Record<string, SchemaType>

export type State = 'handshaking' | 'status' | 'login' | 'configuration' | 'play'
export type Direction = 'toClient' | 'toServer'
export type Schema = { types: Types } & Record<State, Record<Direction, { types: Types }>>

export const container = (fields: Types): SchemaType => [
  'container',
  Object.entries(fields).map(([name, type]) => ({ name, type })),
]
export const array = (type: SchemaType): SchemaType => ['array', { countType: 'varint', type }]
export const option = (type: SchemaType): SchemaType => ['option', type]
export const choice = (compareTo: string, fields: Types): SchemaType => ['switch', { compareTo, fields }]
export const lengthPrefixed = (type: SchemaType): SchemaType => ['lengthPrefixed', { type }]
export const mapper = (names: string[]): SchemaType => ['mapper', { type: 'varint', mappings: { ...names } }]
export const holder = (baseName: string, type: SchemaType): SchemaType => [
  'registryEntryHolder',
  { baseName, otherwise: { name: 'data', type } },
]

/** Where a type is kept: `owner[key]`. */
type Place = [owner: Untyped, key: string]

function findMember(type: SchemaType, name: string): Place | undefined {
  if (typeof type === 'string') return undefined
  const [kind, options] = type
  if (kind === 'array') return findMember(options.type, name)
  if (kind === 'option') return findMember(options, name)
  if (kind === 'switch') return name in options.fields ? [options.fields, name] : undefined
  const field = kind === 'container' && options.find((candidate: { name?: string }) => candidate.name === name)
  return field ? [field, 'type'] : undefined
}

function find(types: Types, path: string): Place {
  const [root, ...members] = path.split('.')
  let place: Place | undefined = root in types ? [types, root] : undefined
  for (const member of members) place = place && findMember(place[0][place[1]], member)
  if (!place) throw new Error(`The schema has no ${path}`)
  return place
}

/** The type at a path of type, field and switch case names. Arrays and options are passed through. */
export function typeAt(types: Types, path: string): Untyped {
  const [owner, key] = find(types, path)
  return owner[key]
}

export function replace(types: Types, path: string, type: SchemaType): void {
  const [owner, key] = find(types, path)
  owner[key] = type
}

export function remove(types: Types, path: string): void {
  const [owner, key] = find(types, path)
  if (key !== 'type') {
    delete owner[key]
    return
  }
  let parent = typeAt(types, path.slice(0, path.lastIndexOf('.')))
  while (parent[0] === 'array') parent = parent[1].type
  parent[1].splice(parent[1].indexOf(owner), 1)
}

export const mappedNames = (types: Types, path: string): string[] => Object.values(typeAt(types, path)[1].mappings)
