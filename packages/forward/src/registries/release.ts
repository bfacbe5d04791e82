import { ProtocolVersion, recordedRegistries, type Compound, type MinecraftStep } from '@viahost/minecraft'
import { words, type Entries, type Registries, type Upgrade, type UpgradeContext } from './bodies'
import { denseEntries, type SentEntries } from './entries'
import { mentionsOf, respelled, type Mention, type Mentions, type References } from './references'
import { registryStep } from './registry-step'
import { tagRulesOf, upgradeTags, type TagChanges, type TagRule, type Tags } from './tag-rules'
import type { Ends, TextConversion } from './texts'

type ByRegistry<Value> = Readonly<Record<string, Value>>

/** What one release changed. All but `bodies` and `formerlyBuiltIn` carry over to later releases, whose servers may fall short too. */
export interface RegistryChanges {
  /**
   * Vanilla entries to append where the server lacks them. A registry that servers begin to send is `*`, for all that
   * the client's version has. A release without a recording takes these bodies from the next recorded one.
   */
  readonly added?: ByRegistry<string>
  /** A registry that servers begin to send in this release alone, with all of vanilla's entries at their old ids. */
  readonly formerlyBuiltIn?: string
  /** Brings a body of the previous release into this one's shape. */
  readonly bodies?: ByRegistry<Upgrade>
  /** Takes out of a body what clients have no use for, yet might fail to load. */
  readonly pruned?: ByRegistry<(body: Compound) => Compound>
  /** For each registry that bodies refer to, the fields that do, at any depth. */
  readonly references?: ByRegistry<ByRegistry<string>>
  /** Where bodies hold text. */
  readonly texts?: ByRegistry<TextConversion>
  readonly tags?: TagChanges
}

type Addition = Parameters<UpgradeContext['add']>

/** What became of one entry. */
interface Upgraded {
  readonly name: string
  readonly body: Compound
  readonly additions: readonly Addition[]
}

const NO_ENTRIES: Entries = new Map()

/** Vanilla's bodies and what they were upgraded to: the same objects for every connection, so worked on only once. */
const sharedBodies = new Set<Compound>()

function shared(entries: Entries): Entries {
  for (const body of entries.values()) sharedBodies.add(body)
  return entries
}

/** One release's server-sent registries and tags, and the step that leads to them from the release before. */
export class RegistryRelease {
  private readonly history: readonly RegistryChanges[]
  private readonly required = new Map<string, string[]>()
  private readonly references = new Map<string, References>()
  private readonly pruners: Map<string, (body: Compound) => Compound>
  private readonly texts: Map<string, TextConversion>
  private readonly tagRules: readonly TagRule[]
  private readonly vanillaEntries = new Map<string, Entries>()
  private readonly upgraded = new Map<Compound, Upgraded>()
  private readonly mentioned = new Map<Compound, Mention[]>()

  constructor(
    readonly version: ProtocolVersion,
    private readonly changes: RegistryChanges,
    private readonly previous?: RegistryRelease,
  ) {
    this.history = [...(previous?.history ?? []), changes]
    this.pruners = new Map(this.history.flatMap(({ pruned = {} }) => Object.entries(pruned)))
    this.texts = new Map(this.history.flatMap(({ texts = {} }) => Object.entries(texts)))
    this.tagRules = tagRulesOf(this.history.map(({ tags = {} }) => tags))
    for (const { added = {}, references = {} } of this.history) {
      for (const [registry, names] of Object.entries(added)) {
        this.required.set(registry, [...(this.required.get(registry) ?? []), ...words(names)])
      }
      for (const [registry, targets] of Object.entries(references)) {
        const fields = Object.entries(targets).flatMap(([to, keys]) => words(keys).map((key) => [key, to] as const))
        this.references.set(registry, new Map([...(this.references.get(registry) ?? []), ...fields]))
      }
    }
  }

  next(version: ProtocolVersion, changes: RegistryChanges): RegistryRelease {
    return new RegistryRelease(version, changes, this)
  }

  toStep(): MinecraftStep {
    const versions = ProtocolVersion.getProtocols()
    return registryStep(versions[versions.indexOf(this.version) - 1], this)
  }

  /** What a vanilla server sends: as recorded, or else the previous release's entries with this one's changes. */
  vanilla(registry: string): Entries {
    const known = this.vanillaEntries.get(registry)
    if (known) return known
    const recording = recordedRegistries(this.version)
    const entries = recording ? (recording.get(registry) ?? NO_ENTRIES) : this.derive(registry)
    // Servers choose the names that are asked for, so only real registries are kept.
    if (entries.size > 0) this.vanillaEntries.set(registry, shared(entries))
    return entries
  }

  private derive(registry: string): Entries {
    const entries = this.upgradeEntries(registry, this.before.vanilla(registry), () => {})
    for (const name of words(this.changes.added?.[registry] ?? '')) {
      for (const [each, body] of select(this.nextRecording(registry), name)) entries.set(each, body)
    }
    return entries
  }

  /** Turns the previous release's registries into this one's. Entries keep their ids, since all others go behind. */
  upgrade(sent: ReadonlyMap<string, SentEntries>, ends: Ends): Registries {
    const registries = new Map<string, Map<string, Compound>>()
    const additions: Addition[] = []
    const add: UpgradeContext['add'] = (...addition) => void additions.push(addition)
    for (const [registry, entries] of sent) {
      // What a server sends ahead of its time, under a name that only now has a meaning, is not that registry.
      if (this.changes.added?.[registry] === '*') continue
      const dense = denseEntries(registry, entries, () => this.before.vanilla(registry))
      registries.set(registry, this.upgradeEntries(registry, this.before.withClientTexts(registry, dense, ends), add))
    }
    const { formerlyBuiltIn } = this.changes
    if (formerlyBuiltIn) registries.set(formerlyBuiltIn, new Map(this.vanilla(formerlyBuiltIn)))
    for (const [registry, names] of this.required) {
      for (const [name, body] of names.flatMap((each) => select(this.vanilla(registry), each)))
        add(registry, name, body)
    }
    for (const [registry, name, body] of additions) {
      const entries = registries.get(registry) ?? new Map<string, Compound>()
      if (!entries.has(name)) registries.set(registry, entries.set(name, this.pruners.get(registry)?.(body) ?? body))
    }
    return registries
  }

  /** From 1.16.2 to 1.18.2, joining and respawning carry the body of the world's dimension type. */
  upgradeDimension(body: Compound): Compound {
    return this.upgradeEntries('dimension_type', new Map([['', body]]), () => {}).get('') ?? body
  }

  mentionsIn(registries: Registries): Mentions {
    const mentions: Mentions = new Map()
    for (const [registry, references] of this.references) {
      for (const body of registries.get(registry)?.values() ?? []) {
        const own = this.mentioned.get(body) ?? mentionsOf(body, references)
        if (sharedBodies.has(body)) this.mentioned.set(body, own)
        for (const [target, tag] of own) mentions.set(target, (mentions.get(target) ?? new Set<string>()).add(tag))
      }
    }
    return mentions
  }

  upgradeTags(sent: Tags, mentions: Mentions, server: ProtocolVersion): Tags {
    const empty = this.history
      .flatMap(({ tags }) => Object.entries(tags?.emptyBefore ?? {}))
      .flatMap(([tag, version]) => (server.olderThan(version) ? tag : []))
    const rules = this.tagRules.map((each) => (empty.includes(each.tag) ? { ...each, rule: '' } : each))
    return upgradeTags(sent, this.version, this.changes.tags ?? {}, rules, mentions)
  }

  private get before(): RegistryRelease {
    if (!this.previous) throw new Error(`No release of registries comes before ${this.version.name}`)
    return this.previous
  }

  /** Only the step next to the server converts text. What later steps add has none that differs between versions. */
  private withClientTexts(registry: string, entries: Entries, ends: Ends): Entries {
    const convert = ends.server.version === this.version && this.texts.get(registry)
    return convert ? new Map([...entries].map(([name, body]) => [name, convert(body, ends)])) : entries
  }

  private upgradeEntries(registry: string, entries: Entries, add: UpgradeContext['add']): Map<string, Compound> {
    const upgraded = new Map<string, Compound>()
    for (const [name, sent] of entries) {
      const known = this.upgraded.get(sent)
      const entry = known?.name === name ? known : this.upgradeEntry(registry, name, sent)
      if (!known && sharedBodies.has(sent)) {
        this.upgraded.set(sent, entry)
        sharedBodies.add(entry.body)
      }
      for (const addition of entry.additions) add(...addition)
      upgraded.set(name, entry.body)
    }
    return upgraded
  }

  private upgradeEntry(registry: string, name: string, sent: Compound): Upgraded {
    const { bodies = {} } = this.changes
    const upgrade = Object.hasOwn(bodies, registry) ? bodies[registry] : undefined
    const references = this.references.get(registry)
    const pruned = this.pruners.get(registry)?.(sent) ?? sent
    const body = references ? respelled(pruned, references, this.before.version, this.version) : pruned
    const additions: Addition[] = []
    const add: UpgradeContext['add'] = (...addition) => void additions.push(addition)
    return { name, body: upgrade?.(body, { name, vanilla: (other) => this.vanilla(other), add }) ?? body, additions }
  }

  private nextRecording(registry: string): Entries {
    const next = ProtocolVersion.getProtocols().find(
      (version) => this.version.olderThan(version) && recordedRegistries(version),
    )
    return (next && recordedRegistries(next)?.get(registry)) ?? NO_ENTRIES
  }
}

function select(entries: Entries, name: string): [string, Compound][] {
  const body = entries.get(name)
  if (body) return [[name, body]]
  if (name === '*' && entries !== NO_ENTRIES) return [...entries]
  throw new Error(`No vanilla entry is recorded for ${name}`)
}
