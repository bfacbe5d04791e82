/**
 * The tools that corrections are written with. A path is a named type or a packet (`clientbound.map_chunk`), then
 * field names or switch cases, joined by dots. Lists, options and other switches on the way are passed through.
 */
import { within, type Range, type Release } from '../releases'
import { typeOf, type TypeLike } from './build'
import { mapChildren, mapValues, rootName, type Field, type Schema, type Type } from './model'

export interface Correction {
  readonly versions: Range
  readonly target: string
  /** Returns whether it found its target. */
  apply(schema: Schema): boolean
}

/** Whether the release being corrected lies in a range. */
export type InRange = (range: Range) => boolean
type Replacement = TypeLike | ((old: Type, is: InRange, release: Release) => TypeLike)

function editWithin(type: Type, path: string[], change: (type: Type) => Type): Type {
  if (path.length === 0) return change(type)
  const [next, ...rest] = path
  if (type.kind === 'struct') {
    const editField = (field: Field): Type =>
      field.name === next
        ? editWithin(field.type, rest, change)
        : field.name
          ? field.type
          : editWithin(field.type, path, change)
    return { ...type, fields: type.fields.map((field) => ({ ...field, type: editField(field) })) }
  }
  if (type.kind === 'choice' && next in type.cases) {
    return { ...type, cases: { ...type.cases, [next]: editWithin(type.cases[next], rest, change) } }
  }
  return mapChildren(type, (child) => editWithin(child, path, change))
}

function edit(versions: Range, path: string, change: (type: Type, release: Release) => Type): Correction {
  return {
    versions,
    target: path,
    apply({ types, release }) {
      const segments = path.split('.')
      // Packet names hold dots too, so the longest known prefix is the root.
      const rootLength = segments.findLastIndex((_, index) => types.has(segments.slice(0, index + 1).join('.'))) + 1
      const root = segments.slice(0, rootLength).join('.')
      const type = types.get(root)
      if (!type) return false
      let found = false
      const edited = editWithin(type, segments.slice(rootLength), (old) => ((found = true), change(old, release)))
      types.set(root, edited)
      return found
    },
  }
}

function resolve(replacement: Replacement, old: Type, release: Release): Type {
  if (typeof replacement !== 'function') return typeOf(replacement)
  return typeOf(replacement(old, (range) => within(release, range), release))
}

/** Replaces the whole layout at `path`. */
export function retype(versions: Range, path: string, replacement: Replacement): Correction {
  return edit(versions, path, (old, release) => resolve(replacement, old, release))
}

/** Replaces what the lists, options and switches at `path` hold, and keeps those. */
export function retypeEach(versions: Range, path: string, replacement: Replacement): Correction {
  const replace = (type: Type, release: Release): Type => {
    if (type.kind === 'primitive' && type.name === 'void') return type
    if (!['list', 'option', 'choice'].includes(type.kind)) return resolve(replacement, type, release)
    return mapChildren(type, (child) => replace(child, release))
  }
  return edit(versions, path, replace)
}

/** Adds or replaces cases of the switch at `path`. */
export function withCases(versions: Range, path: string, cases: Record<string, TypeLike>): Correction {
  return edit(versions, path, (old) => {
    if (old.kind !== 'choice') throw new Error(`${path} is no switch in ${versions}`)
    return { ...old, cases: { ...old.cases, ...mapValues(cases, typeOf) } }
  })
}

/** Adds or replaces a named type. */
export function define(versions: Range, name: string, layout: TypeLike | ((is: InRange) => TypeLike)): Correction {
  return {
    versions,
    target: name,
    apply({ types, release }) {
      types.set(name, typeOf(typeof layout === 'function' ? layout((range) => within(release, range)) : layout))
      return true
    },
  }
}

/** Renames fields of the struct at `path`, along with what refers to them. */
export function rename(versions: Range, path: string, names: Record<string, string>): Correction {
  const found = new Set<string>()
  const renamed = (name: string): string => (Object.hasOwn(names, name) ? (found.add(name), names[name]) : name)
  const renameReferences = (type: Type): Type => {
    if (type.kind === 'struct') return type
    const copy = mapChildren(type, renameReferences)
    if (copy.kind === 'choice') return { ...copy, on: renamed(copy.on) }
    if (copy.kind === 'list' && 'field' in copy.length)
      return { ...copy, length: { field: renamed(copy.length.field) } }
    return copy
  }
  const renameIn = (type: Type): Type => {
    if (type.kind === 'bits')
      return { ...type, fields: type.fields.map((bit) => ({ ...bit, name: renamed(bit.name) })) }
    if (type.kind !== 'struct') return mapChildren(type, renameIn)
    const fields = type.fields.map(({ name, type }) => ({ name: name && renamed(name), type: renameReferences(type) }))
    return { ...type, fields }
  }
  const renaming = edit(versions, path, renameIn)
  return { ...renaming, apply: (schema) => renaming.apply(schema) && found.size === Object.keys(names).length }
}

/** Replaces every use of a named type. */
export function replaceUses(versions: Range, name: string, replacement: Replacement): Correction {
  return {
    versions,
    target: name,
    apply({ types, release }) {
      let found = false
      const replace = (type: Type): Type =>
        type.kind === 'named' && type.name === name
          ? ((found = true), resolve(replacement, type, release))
          : mapChildren(type, replace)
      for (const [root, type] of types) types.set(root, replace(type))
      return found
    },
  }
}

/** Gives a packet another key, or with `null` removes it. */
export function renamePacket(versions: Range, path: string, key: string | null): Correction {
  return {
    versions,
    target: path,
    apply(schema) {
      const packet = schema.packets.find((each) => rootName(each) === path)
      const layout = schema.types.get(path)
      if (!packet || !layout) return false
      schema.types.delete(path)
      if (key === null) schema.packets = schema.packets.filter((each) => each !== packet)
      else schema.types.set(rootName(Object.assign(packet, { key })), layout)
      return true
    },
  }
}

/** Applies corrections in order. One that finds its target in no version is a typo or out of date, and fails. */
export function applyCorrections(schemas: readonly Schema[], corrections: readonly Correction[]): void {
  for (const correction of corrections) {
    const inRange = schemas.filter(({ release }) => within(release, correction.versions))
    if (!inRange.map((schema) => correction.apply(schema)).includes(true)) {
      throw new Error(`The correction of ${correction.target} matches nothing in ${correction.versions}`)
    }
  }
}
