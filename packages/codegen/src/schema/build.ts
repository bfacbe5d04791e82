/** Shorthand for writing layouts. A string stands for a primitive or a named type. */
import { mapValues, type Length, type Type } from './model'
import { PRIMITIVES } from './primitives'

export type TypeLike = Type | string

export function typeOf(type: TypeLike): Type {
  if (typeof type !== 'string') return type
  return { kind: type in PRIMITIVES ? 'primitive' : 'named', name: type }
}

/** Fields in wire order. A name that starts with `...` makes the field anonymous; `false` leaves it out. */
export function struct(fields: Record<string, TypeLike | false>): Type {
  return {
    kind: 'struct',
    fields: Object.entries(fields).flatMap(([name, type]) =>
      type === false ? [] : [{ name: name.startsWith('...') ? undefined : name, type: typeOf(type) }],
    ),
  }
}

export function list(of: TypeLike, length: Length = { prefix: 'varint' }): Type {
  return { kind: 'list', of: typeOf(of), length }
}

export function option(of: TypeLike): Type {
  return { kind: 'option', of: typeOf(of) }
}

/** Picks a layout by an earlier field. Keys may list several values, separated by spaces. */
export function choice(on: string, cases: Record<string, TypeLike | false>, otherwise: TypeLike = 'void'): Type {
  const each = Object.entries(cases).flatMap(([keys, type]) =>
    type === false ? [] : keys.split(' ').map((key) => [key, type] as const),
  )
  return { kind: 'choice', on, cases: mapValues(Object.fromEntries(each), typeOf), otherwise: typeOf(otherwise) }
}

/** Space-separated names, numbered from 0. */
export function enumOf(base: string, names: string): Type {
  return { kind: 'enum', base, names: Object.fromEntries(names.split(' ').entries()) }
}

/** Space-separated names, from the lowest bit up. */
export function flags(base: string, names: string): Type {
  return { kind: 'flags', base, names: names.split(' ') }
}

/** The length of a later field. It is derived on writing, and absent from the decoded value. */
export function countOf(field: string): Type {
  return { kind: 'count', base: 'varint', of: field }
}

/** Preceded by its length in bytes. */
export function sized(of: TypeLike): Type {
  return { kind: 'sized', of: typeOf(of) }
}

/** A member of a canonical value that this version does not send: it reads as `value` and writes nothing. */
export function constant(value: unknown, like: TypeLike): Type {
  return { kind: 'constant', value, like: typeOf(like) }
}

/** A registry entry: an id on the wire, a name once decoded. */
export function id(registry: string, base = 'varint'): Type {
  return { kind: 'id', registry, base }
}

/** A registry entry's name (its id if `registry` is null), or a definition sent in its place. */
export function holder(registry: string | null, inline: TypeLike): Type {
  return { kind: 'holder', registry, inline: typeOf(inline) }
}

/** A tag's name, or a list of registry entries. */
export function holderSet(registry: string | null): Type {
  return { kind: 'holderSet', registry }
}

/**
 * Converts `wire` to and from a canonical value. `codec` names an entry of the runtime's `valueCodecs`, `shape` one
 * of its `Canonical` types (or `string` or `number`), and `args` earlier fields that the codec is also given.
 */
export function value(codec: string, shape: string, wire: TypeLike, ...args: string[]): Type {
  return { kind: 'value', codec, shape, wire: typeOf(wire), args }
}
