import { SYNCED_SINCE } from '../game/registry-facts'
import { quote, withoutNamespace, words } from '../game/names'
import { toPlain } from '../game/nbt'
import { builtInTags, tagsOfPacket } from '../game/tags'
import { vanillaRegistries } from '../game/vanilla-registries'
import { V } from '../game/versions'
import { dimensionTypeOf, hasInlineDimension, type RegistryEntry } from '../judge/model'
import type { Court, RuleSet } from '../judge/rule-set'
import type { Inspection } from '../judge/shapes'
import type { Params } from '../schema/codec'
import { registryBodies } from './registry-bodies'

/** Tags that the default components of items look up from 26.1. */
export const TAGS_OF_DEFAULT_ITEMS: Readonly<Record<string, readonly string[]>> = {
  damage_type: ['is_fire', 'is_explosion', 'bypasses_shield'],
  banner_pattern: words('flower creeper skull mojang globe piglin flow guster field_masoned bordure_indented').map(
    (pattern) => `pattern_item/${pattern}`,
  ),
}

/** These were built in before they were sent, so older clients take tags for them too. */
const ONCE_BUILT_IN = words('banner_pattern painting_variant enchantment instrument cat_variant frog_variant')

function requiredEntries(protocol: number): [rule: number, registry: string, names: string[]][] {
  const builtIn = (registry: string): string[] => [...vanillaRegistries(protocol).get(registry)!.keys()]
  const required: ReturnType<typeof requiredEntries> = []
  if (protocol >= V.v1_19_4) {
    required.push([13, 'damage_type', builtIn('damage_type').filter((name) => name !== 'spear' || protocol >= V.v26_1)])
  }
  // The client fills chunks that it does not have with plains.
  if (protocol >= V.v1_16_2) required.push([14, 'worldgen/biome', ['plains']])
  if (protocol === V.v1_20_5) required.push([14, 'wolf_variant', ['pale']])
  if (protocol >= V.v26_1) {
    for (const registry of ['trim_material', 'jukebox_song', 'chicken_variant']) {
      required.push([17, registry, builtIn(registry)])
    }
    required.push([17, 'instrument', ['ponder_goat_horn']])
  }
  return required
}

function checkPresence({ protocol, game, model, report }: Court): void {
  for (const registry of Object.keys(SYNCED_SINCE).filter((name) => game.isSynced(name))) {
    const entries = model.registries.get(registry)
    if (!entries) {
      // Trims were an experiment in 1.19.4.
      const optional = /^(test_|dialog)/.test(registry) || (registry.startsWith('trim_') && protocol < V.v1_20)
      if (!optional) report(14, `registry ${registry} was not sent`)
    } else if (entries.length === 0 && registry.endsWith('_variant') && protocol >= V.v1_21) {
      report(15, `registry ${registry} is empty`)
    }
  }
  for (const [rule, registry, names] of requiredEntries(protocol)) {
    const missing = names.filter((name) => !model.entry(registry, name))
    if (missing.length > 0) report(rule, `registry ${registry} lacks ${missing.join(', ')}`)
  }
  if (protocol < V.v26_1) return
  for (const [registry, tags] of Object.entries(TAGS_OF_DEFAULT_ITEMS)) {
    const missing = tags.filter((tag) => !model.hasTag(registry, tag))
    if (missing.length > 0) report(17, `default items need the ${registry} tags ${missing.join(', ')}`)
  }
}

function checkEntries({ protocol, game, model, report }: Court, registry: string, entries: RegistryEntry[]): void {
  const inspection: Inspection = {
    game,
    fault: (path, problem) => report(18, `${path} ${problem}`),
    mention(path, other, name) {
      if (!name.startsWith('#')) {
        if (!model.entry(other, name)) report(18, `${path} names ${other} ${quote(name)}, which was not sent`)
      } else if (protocol >= V.v1_21 && !model.hasTag(other, name.slice(1))) {
        report(16, `${path} names the ${other} tag ${quote(name)}, which was not sent`)
      }
    },
  }
  const seen = new Set<string | number>()
  for (const { id, name, body } of entries) {
    if (seen.has(name) || seen.has(id)) report(12, `registry ${registry} has ${quote(name)} or its id ${id} twice`)
    seen.add(name).add(id)
    if (body === undefined) report(11, `${registry} ${quote(name)} has no body, and the game has none built in`)
    else registryBodies(protocol)[registry]?.(body, `${registry} ${quote(name)}`, inspection)
  }
}

export const registries: RuleSet = (court) => {
  const { protocol, game, model, report } = court
  let packsExchanged = false
  let knowsCorePack = false
  let hasVanillaFeatures = false

  const checkRegistries = (): void => {
    checkPresence(court)
    for (const [registry, entries] of model.registries) {
      if (game.isSynced(registry)) checkEntries(court, registry, entries)
    }
  }
  const checkFeatures = (): void => {
    if (!hasVanillaFeatures) report(21, 'the feature set minecraft:vanilla was not announced')
  }
  const checkDimension = (params: Params): void => {
    if (protocol < V.v1_16) return
    if (hasInlineDimension(protocol)) {
      return checkEntries(court, 'dimension_type', [{ id: 0, name: params.worldName, body: toPlain(params.dimension) }])
    }
    const type = dimensionTypeOf(params)
    if (!model.entry('dimension_type', type)) report(12, `dimension type ${quote(type)} was not sent`)
  }
  return {
    sent: {
      select_known_packs({ packs }) {
        packsExchanged = true
        knowsCorePack = packs.some(
          ({ namespace, id, version }: Params) =>
            namespace === 'minecraft' && id === 'core' && game.version.releases.includes(version),
        )
      },
    },
    received: {
      // An empty offer has one possible answer, which the client gives before it reads on; a tap sees that late.
      select_known_packs: ({ packs }) => (packsExchanged ||= packs.length === 0),
      start_configuration: () => (packsExchanged = knowsCorePack = false),
      feature_flags: ({ features }) => (hasVanillaFeatures = features.map(withoutNamespace).includes('vanilla')),
      registry_data({ id, entries }) {
        if (protocol < V.v1_20_5) return
        if (!packsExchanged) report(11, 'registry data came before the exchange of known packs')
        const bare = entries.find(({ value }: Params) => !value)
        if (bare && !knowsCorePack) report(11, `${id} ${quote(bare.key)} has no body, and no pack is agreed on`)
      },
      tags(params) {
        const tags = tagsOfPacket(params)
        for (const [registry, builtIn] of builtInTags(protocol) ?? []) {
          const missing = [...builtIn.keys()].filter((name) => !tags.get(registry)?.has(name))
          if (missing.length > 0) report(19, `the ${registry} tags lack ${missing.join(', ')}`)
        }
        for (const [registry, members] of tags) {
          if (SYNCED_SINCE[registry] > protocol && !ONCE_BUILT_IN.includes(registry) && members.size > 0) {
            report(16, `there are tags for ${registry}, a registry that this version does not have`)
          }
        }
      },
      finish_configuration() {
        checkRegistries()
        checkFeatures()
      },
      'play.login'(params) {
        if (protocol < V.v1_20_2) checkRegistries()
        checkDimension(params)
      },
      respawn: checkDimension,
    },
    finish() {
      if (protocol >= V.v1_19_3 && protocol < V.v1_20_2 && model.playerId !== undefined) checkFeatures()
    },
  }
}

export const knownPacks: RuleSet = ({ report }) => {
  let offered = false
  return {
    sent: { select_known_packs: () => (offered = true) },
    received: {
      select_known_packs() {
        if (!offered) report(11, 'known packs came without an offer')
        offered = false
      },
    },
    finish() {
      if (offered) report(11, 'the offer of known packs was not answered')
    },
  }
}
