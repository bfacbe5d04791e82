/** The tools that registry tables are corrected and completed with. */
import type { Range } from '../releases'
import type { Schema } from '../schema/model'

export interface TableContext {
  readonly schema: Schema
  /** The finished table of another release, in that release's own names. */
  tableOf(release: string): string[]
}

/** Changes one registry's list of names (index = wire id), which is empty where minecraft-data has none. */
export interface TableRule {
  readonly registry: string
  readonly versions: Range
  apply(names: string[], context: TableContext): string[]
}

const words = (text: string): string[] => text.trim().split(/\s+/)

export function rule(registry: string, versions: Range, apply: TableRule['apply']): TableRule {
  return { registry, versions, apply }
}

/** For a registry that minecraft-data lacks: space-separated names. */
export function listed(registry: string, versions: Range, names: string): TableRule {
  return rule(registry, versions, () => words(names))
}

export function takenFrom(registry: string, versions: Range, release: string): TableRule {
  return rule(registry, versions, (_, { tableOf }) => tableOf(release))
}

/** Adds space-separated names behind `anchor`, or at the end if that is null. */
export function inserted(registry: string, versions: Range, anchor: string | null, added: string): TableRule {
  return rule(registry, versions, (names) => {
    if (anchor !== null && !names.includes(anchor)) throw new Error(`${registry} has no ${anchor} in ${versions}`)
    return names.toSpliced(anchor === null ? names.length : names.indexOf(anchor) + 1, 0, ...words(added))
  })
}

export function without(registry: string, versions: Range, unwanted: RegExp): TableRule {
  return rule(registry, versions, (names) => {
    if (!names.some((name) => unwanted.test(name))) throw new Error(`${registry} has no ${unwanted} in ${versions}`)
    return names.filter((name) => !unwanted.test(name))
  })
}

/** Moves the names that match behind `anchor`, or to the end if that is null. */
export function moved(registry: string, versions: Range, anchor: string | null, which: RegExp): TableRule {
  return rule(registry, versions, (names, context) => {
    const others = without(registry, versions, which).apply(names, context)
    return inserted(registry, versions, anchor, names.filter((name) => which.test(name)).join(' ')).apply(
      others,
      context,
    )
  })
}

/** Corrects names, keeping their ids. */
export function respelled(registry: string, versions: Range, spellings: Record<string, string>): TableRule {
  return rule(registry, versions, (names) => {
    const unknown = Object.keys(spellings).find((name) => !names.includes(name))
    if (unknown) throw new Error(`${registry} has no ${unknown} in ${versions}`)
    return names.map((name) => (Object.hasOwn(spellings, name) ? spellings[name] : name))
  })
}
