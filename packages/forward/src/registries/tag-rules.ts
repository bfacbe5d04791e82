/**
 * Tags are defined by rules: lists of words, each a name, an id, a `#tag` of the same registry, or a pattern with `*` over a
 * built-in registry. A word that starts with `-` takes members away.
 */
import { fullName, shortName, type Clientbound, type ProtocolVersion } from '@viahost/minecraft'
import { words } from './bodies'
import type { Mentions } from './references'

/** Members are numbers in a registry whose names the server's leg does not know. */
type Members = (string | number)[]

/** Registry name to tag name to members. */
export type Tags = ReadonlyMap<string, ReadonlyMap<string, Members>>
export type TagsPacket = Clientbound<'26.1', 'tags'>

type RulesByRegistry = Readonly<Record<string, Readonly<Record<string, string>>>>

export interface TagChanges {
  /**
   * Rules for the tags that clients use from this release on, in the order that they depend on each other. Several
   * names may share a rule. A tag that the server sent is left alone, and a renamed one also keeps its old name,
   * which the server's items and entries may still mention.
   */
  readonly added?: RulesByRegistry
  /** Added tags that stay empty behind servers before a version, which do not do what the tag says. */
  readonly emptyBefore?: Readonly<Record<string, ProtocolVersion>>
  /** Entries that became several, with a rule for those. */
  readonly split?: RulesByRegistry
  /** Registries that were built in until this release: their names in id order. */
  readonly formerIds?: Readonly<Record<string, string>>
}

export interface TagRule {
  readonly registry: string
  readonly tag: string
  readonly rule: string
}

/** The rules of all releases so far. A later rule for a tag takes the place of an earlier one. */
export function tagRulesOf(history: readonly TagChanges[]): TagRule[] {
  const all = history
    .flatMap(({ added = {} }) => Object.entries(added))
    .flatMap(([registry, rules]) =>
      Object.entries(rules).flatMap(([tags, rule]) => words(tags).map((tag) => ({ registry, tag, rule }))),
    )
  return [...new Map(all.map((each) => [`${each.registry} ${each.tag}`, each])).values()]
}

/** Each join to an old server asks for some 400 patterns. They are all ours, so there are no more. */
const matchesByNames = new WeakMap<readonly string[], Map<string, string[]>>()

function matching(word: string, names: readonly string[]): string[] {
  const known = matchesByNames.get(names) ?? new Map<string, string[]>()
  let matches = known.get(word)
  if (!matches) {
    const pattern = new RegExp(`^${word.replaceAll('*', '.*')}$`)
    matches = names.filter((name) => pattern.test(name))
    matchesByNames.set(names, known.set(word, matches))
  }
  return matches
}

function evaluate(rule: string, tags: ReadonlyMap<string, Members>, names: () => readonly string[]): Members {
  const expand = (word: string): Members => {
    if (word.startsWith('#')) return tags.get(word.slice(1)) ?? []
    if (word.includes('*')) return matching(word, names())
    return [/^\d+$/.test(word) ? Number(word) : word]
  }
  const members = new Set<string | number>()
  for (const word of words(rule)) {
    if (word.startsWith('-')) for (const member of expand(word.slice(1))) members.delete(member)
    else for (const member of expand(word)) members.add(member)
  }
  return [...members]
}

/** Applies one release's changes, then defines what is missing of all `rules` so far, and of the mentioned tags. */
export function upgradeTags(
  sent: Tags,
  version: ProtocolVersion,
  { split = {}, formerIds = {} }: TagChanges,
  rules: readonly TagRule[],
  mentions: Mentions,
): Tags {
  const tags = new Map([...sent].map(([registry, each]) => [registry, new Map(each)]))
  const tagsOf = (registry: string): Map<string, Members> =>
    tags.get(registry) ?? (tags.set(registry, new Map()).get(registry) as Map<string, Members>)
  const membersOf = (registry: string, rule: string): Members =>
    evaluate(rule, tagsOf(registry), () => version.data.registry(registry)?.names ?? [])
  const replaceMembers = (registry: string, replace: (member: string | number) => Members | string | number): void => {
    for (const [tag, members] of tags.get(registry) ?? []) tagsOf(registry).set(tag, members.flatMap(replace))
  }

  for (const [registry, order] of Object.entries(formerIds)) {
    const names = words(order)
    replaceMembers(registry, (member) => (typeof member === 'number' ? (names[member] ?? []) : member))
  }
  for (const [registry, heirs] of Object.entries(split)) {
    replaceMembers(registry, (member) => (Object.hasOwn(heirs, member) ? membersOf(registry, heirs[member]) : member))
  }
  for (const { registry, tag, rule } of rules) {
    if (!tagsOf(registry).has(tag)) tagsOf(registry).set(tag, membersOf(registry, rule))
  }
  for (const [registry, mentioned] of mentions) {
    for (const tag of mentioned) if (!tagsOf(registry).has(tag)) tagsOf(registry).set(tag, [])
  }
  return tags
}

export function readTags(packet: TagsPacket): Tags {
  return new Map(
    packet.tags.map(({ tagType, tags }) => [
      shortName(tagType),
      new Map(tags.map(({ tagName, entries }) => [shortName(tagName), entries])),
    ]),
  )
}

export function tagsPacket(tags: Tags): TagsPacket {
  return {
    tags: [...tags].map(([registry, each]) => ({
      tagType: fullName(registry),
      tags: [...each].map(([tag, entries]) => ({ tagName: fullName(tag), entries })),
    })),
  }
}
