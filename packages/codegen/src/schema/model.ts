import type { Release } from '../releases'

/** How a list's length is known: a prefix of this primitive, a fixed number, or an earlier field. */
export type Length = { prefix: string } | { fixed: number } | { field: string }

export interface Field {
  /** Without a name, the members of the type join the enclosing struct. */
  name?: string
  type: Type
}

export interface BitField {
  name: string
  size: number
  signed: boolean
}

/** A wire layout. It mirrors minecraft-data's schema language, plus the links to canonical values. */
export type Type =
  | { kind: 'primitive'; name: string }
  | { kind: 'named'; name: string }
  | { kind: 'struct'; fields: Field[] }
  | { kind: 'list'; of: Type; length: Length }
  | { kind: 'bytes'; length: Length }
  | { kind: 'option'; of: Type }
  | { kind: 'choice'; on: string; cases: Record<string, Type>; otherwise: Type }
  | { kind: 'enum'; base: string; names: Record<string, string>; fallback?: string }
  | { kind: 'bits'; fields: BitField[] }
  | { kind: 'flags'; base: string; names: string[] }
  | { kind: 'count'; base: string; of: string }
  | { kind: 'terminated'; of: Type; end: number }
  | { kind: 'continued'; of: Type }
  | { kind: 'sized'; of: Type }
  | { kind: 'constant'; value: unknown; like: Type }
  | { kind: 'id'; registry: string; base: string }
  | { kind: 'holder'; registry: string | null; inline: Type }
  | { kind: 'holderSet'; registry: string | null }
  | { kind: 'value'; codec: string; shape: string; wire: Type; args: string[] }

export type Direction = 'clientbound' | 'serverbound'

export interface PacketSlot {
  direction: Direction
  state: string
  id: number
  /** The packet's name, behind its state unless that is play: `map_chunk`, `login.success`. */
  key: string
}

export interface Schema {
  release: Release
  packets: PacketSlot[]
  /** Named types, and each packet's layout under `<direction>.<key>`. */
  types: Map<string, Type>
}

export function rootName({ direction, key }: PacketSlot): string {
  return `${direction}.${key}`
}

export function lookUp(schema: Schema, name: string): Type {
  const type = schema.types.get(name)
  if (!type) throw new Error(`${schema.release.name} has no type ${name}`)
  return type
}

export function mapValues<From, To>(
  record: Record<string, From>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  const converted: Record<string, To> = {}
  for (const key in record) converted[key] = convert(record[key], key)
  return converted
}

/** A copy of `type` with each direct child replaced. */
export function mapChildren(type: Type, convert: (child: Type) => Type): Type {
  switch (type.kind) {
    case 'struct':
      return { ...type, fields: type.fields.map((field) => ({ ...field, type: convert(field.type) })) }
    case 'list':
    case 'option':
    case 'terminated':
    case 'continued':
    case 'sized':
      return { ...type, of: convert(type.of) }
    case 'choice':
      return { ...type, cases: mapValues(type.cases, convert), otherwise: convert(type.otherwise) }
    case 'constant':
      return { ...type, like: convert(type.like) }
    case 'holder':
      return { ...type, inline: convert(type.inline) }
    case 'value':
      return { ...type, wire: convert(type.wire) }
    default:
      return type
  }
}

function childrenOf(type: Type): Type[] {
  if (type.kind === 'struct') return type.fields.map((field) => field.type)
  if (type.kind === 'choice') return [...Object.values(type.cases), type.otherwise]
  const children: Type[] = []
  mapChildren(type, (child) => (children.push(child), child))
  return children
}

/** Visits `type` and all inside it, following each named type once. */
export function walk(schema: Schema, type: Type, visit: (type: Type) => void, seen = new Set<string>()): void {
  visit(type)
  if (type.kind === 'named' && !seen.has(type.name)) {
    seen.add(type.name)
    walk(schema, lookUp(schema, type.name), visit, seen)
  }
  for (const child of childrenOf(type)) walk(schema, child, visit, seen)
}
