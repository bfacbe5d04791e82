import { createHash } from 'node:crypto'
import { lookUp, walk, type Schema } from './model'

const known = new WeakMap<Schema['types'], Map<string, string>>()

/**
 * Equal for two layouts exactly when they, and the named types inside them, are the same. It is remembered, so it is
 * for schemas whose corrections are all applied.
 */
export function identity(schema: Schema, root: string): string {
  const identities = known.get(schema.types) ?? new Map<string, string>()
  known.set(schema.types, identities)
  const digest = identities.get(root) ?? digestOf(schema, root)
  identities.set(root, digest)
  return digest
}

function digestOf(schema: Schema, root: string): string {
  const inner = new Set<string>()
  walk(schema, lookUp(schema, root), () => undefined, inner)
  const parts = [root, ...inner].map((name) => lookUp(schema, name))
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64')
}
