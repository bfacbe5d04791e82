import { lookUp, mapChildren, rootName, walk, type Schema, type Type } from './model'

/** Named types with a longer description than this stay functions of their own. */
const INLINE_LIMIT = 900

/** Expands small named types in place, so that layouts compare equal whatever the schema calls their parts. */
export function inlineSmallTypes(schema: Schema, keep: readonly string[]): void {
  const decided = new Map<string, boolean>()
  const staysNamed = (name: string): boolean => {
    if (!decided.has(name)) {
      const type = lookUp(schema, name)
      let recursive = false
      walk(schema, type, (inner) => (recursive ||= inner.kind === 'named' && inner.name === name))
      const large = type.kind !== 'value' && JSON.stringify(type).length > INLINE_LIMIT
      decided.set(name, recursive || large || keep.includes(name))
    }
    return decided.get(name) === true
  }
  const expand = (type: Type): Type =>
    type.kind === 'named' && !staysNamed(type.name) ? expand(lookUp(schema, type.name)) : mapChildren(type, expand)

  const used = new Set(schema.packets.map(rootName))
  for (const root of [...used]) {
    walk(schema, lookUp(schema, root), (type) => type.kind === 'named' && staysNamed(type.name) && used.add(type.name))
  }
  schema.types = new Map([...used].map((name) => [name, expand(lookUp(schema, name))]))
}
