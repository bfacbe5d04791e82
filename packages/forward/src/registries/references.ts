/** Follows the names inside entry bodies: a client refuses all registries over one name or tag that it lacks. */
import { asCompound, fullName, shortName, type Compound, type ProtocolVersion, type Tag } from '@viahost/minecraft'

/** A field's name, at any depth of a body, to the registry whose entries or tags it names. */
export type References = ReadonlyMap<string, string>

export type Mention = [registry: string, tag: string]

/** Registry name to tag names. */
export type Mentions = Map<string, Set<string>>

const TAG_REFERENCE = /^#([a-z0-9_.-]+:)?[a-z0-9_./-]+$/

/** Replaces each reference, copying only what changes. An item stack is a reference through its `id`. */
function replaceReferences(
  body: Compound,
  references: References,
  replace: (identifier: string, registry: string) => Tag,
): Compound {
  const visit = (tag: Tag, registry: string | undefined): Tag => {
    if (typeof tag === 'string') return registry ? replace(tag, registry) : tag
    if (Array.isArray(tag)) {
      const members = tag.map((member) => visit(member, registry))
      return members.every((member, index) => member === tag[index]) ? tag : members
    }
    const compound = asCompound(tag)
    if (!compound) return tag
    let copy = compound
    for (const key in compound) {
      const member = compound[key]
      if (member === undefined || typeof member === 'number') continue
      const replaced = visit(
        member,
        key === '' || (key === 'id' && registry === 'item') ? registry : references.get(key),
      )
      if (replaced !== member) copy = { ...copy, [key]: replaced }
    }
    return copy
  }
  return visit(body, undefined) as Compound
}

/** Spells the built-in entries that a body names as version `to` does. */
export function respelled(
  body: Compound,
  references: References,
  from: ProtocolVersion,
  to: ProtocolVersion,
): Compound {
  return replaceReferences(body, references, (identifier, registry) => {
    const [sent, known] = [from.data.registry(registry), to.data.registry(registry)]
    if (!sent || !known || identifier.startsWith('#')) return identifier
    const name = sent.recognize(identifier)
    // Written in full, a sound need not be registered, and a resource pack may still provide it.
    if (!known.has(name)) return registry === 'sound_event' ? { sound_id: fullName(identifier) } : identifier
    const spelling = known.spell(name)
    return spelling === fullName(identifier) ? identifier : spelling
  })
}

export function mentionsOf(body: Compound, references: References): Mention[] {
  const mentions: Mention[] = []
  replaceReferences(body, references, (identifier, registry) => {
    if (TAG_REFERENCE.test(identifier)) mentions.push([registry, shortName(identifier.slice(1))])
    return identifier
  })
  return mentions
}
