/** Follows each translation key of the versions before 1.20 through minecraft-data's English files. */
import { releases, within, type Release } from '../releases'

type Language = Record<string, string | undefined>

/** The releases from `since` on that share one file. */
interface Era {
  readonly since: string
  readonly language: Language
}

/** What became of a key: its name in 1.20, or for one that ended, a name that nothing else has and its last words. */
type Fate = [canonical: string, fallback?: string]

/** The runtime's `KeySpan`. */
type KeySpan = [key: string, since: string, until: string, ...Fate]

/** No server sends these: they are on the client's own screens, or in tooltips that the client puts together. */
const CLIENT_ONLY =
  /^(options|selectWorld|createWorld|selectServer|optimizeWorld|generator|stream|subtitles|title|menu|mco\w*|resourcePack|debug|demo|chatPreview|itemGroup|gui)\.|^item\.banner\.(?!.*name$)/

/** Successors that have other words. */
const REWORDED: Record<string, string | undefined> = {
  'tile.bed.noSleep': 'block.minecraft.bed.no_sleep',
  'tile.bed.notSafe': 'block.minecraft.bed.not_safe',
  'tile.bed.notValid': 'block.minecraft.bed.not_valid',
  'tile.bed.tooFarAway': 'block.minecraft.bed.too_far_away',
  'entity.PrimedTnt.name': 'entity.minecraft.tnt',
  'block.minecraft.bed.not_valid': 'block.minecraft.spawn.not_valid',
  'block.minecraft.grass_path': 'block.minecraft.dirt_path',
  'block.minecraft.sign': 'block.minecraft.oak_sign',
  'item.minecraft.sign': 'block.minecraft.oak_sign',
  'item.minecraft.cactus_green': 'item.minecraft.green_dye',
  'item.minecraft.dandelion_yellow': 'item.minecraft.yellow_dye',
  'item.minecraft.rose_red': 'item.minecraft.red_dye',
  'entity.minecraft.zombie_pigman': 'entity.minecraft.zombified_piglin',
}

/** It kept the number of its arguments, but not their meaning. */
const REPURPOSED = 'commands.whitelist.list'

/** The first word of a key, and those that its successor's may be, best first. */
const FAMILIES: Record<string, string[] | undefined> = {
  tile: ['block', 'item'],
  item: ['item', 'block'],
  block: ['block', 'item'],
  potion: ['effect', 'potion', 'item'],
  splash_potion: ['item'],
  lingering_potion: ['item'],
  tipped_arrow: ['item'],
}

const familyOf = (key: string): string => key.split('.')[0]
const languageOf = ({ files }: Release): Language => (files as unknown as { language: Language }).language

/** A client makes every number format a plain `%s` as it loads its files. A fallback does not go that way. */
const withPlainFormats = (words: string): string => words.replace(/%(\d+\$)?[\d.]*[df]/g, '%$1s')

function argumentCount(words: string): number {
  const places = [...withPlainFormats(words).matchAll(/%(?:%|(?:(\d+)\$)?s)/g)].filter(([place]) => place !== '%%')
  return Math.max(places.filter(([, number]) => !number).length, ...places.map(([, number]) => Number(number ?? 0)))
}

function successorFinder(old: Language, next: Language): (key: string, words: string) => string | undefined {
  const keysByWords = new Map<string, string[]>()
  for (const [key, words = ''] of Object.entries(next)) {
    const plain = withPlainFormats(words)
    keysByWords.set(plain, [...(keysByWords.get(plain) ?? []), key])
  }
  return (key, words) => {
    const kept = next[key]
    const repurposed = key === REPURPOSED && kept !== words
    if (kept !== undefined && !repurposed && argumentCount(kept) === argumentCount(words)) return key
    const reworded = REWORDED[key]
    if (reworded && reworded in next) return reworded
    const alike = keysByWords.get(withPlainFormats(words)) ?? []
    const related = (FAMILIES[familyOf(key)] ?? [familyOf(key)]).flatMap((family) =>
      alike.filter((each) => familyOf(each) === family),
    )
    return related.find((each) => !(each in old)) ?? related.at(0)
  }
}

function listEras(): Era[] {
  return releases
    .filter((release) => within(release, '1.8..1.20'))
    .map((release) => ({ since: release.name, language: languageOf(release) }))
    .filter(({ since, language }, index, all) => since === '1.20' || language !== all[index - 1]?.language)
}

/** Each run of releases in which a key had a name or a meaning that it no longer has in 1.20. */
export function keySpans(): KeySpan[] {
  const eras = listEras()
  const laterKeys = new Set(Object.keys(languageOf(releases.at(-1) as Release)))
  const spans: KeySpan[] = []
  const earliestSpans = new Map<string, KeySpan>()
  let laterFates = new Map<string, Fate>()
  for (let index = eras.length - 2; index >= 0; index--) {
    const [{ since, language }, next] = [eras[index], eras[index + 1]]
    for (const key in next.language) laterKeys.add(key)
    const successorOf = successorFinder(language, next.language)
    const fates = new Map<string, Fate>()
    for (const [key, words = ''] of Object.entries(language)) {
      if (CLIENT_ONLY.test(key)) continue
      const successor = successorOf(key, words)
      const ended: Fate = [laterKeys.has(key) ? `${key}.before_${next.since}` : key, withPlainFormats(words)]
      const fate: Fate = successor === undefined ? ended : (laterFates.get(successor) ?? [successor])
      if (fate.length === 1 && fate[0] === key) continue
      fates.set(key, fate)
      const later = earliestSpans.get(key)
      if (later?.[1] === next.since && later[3] === fate[0]) later[1] = since
      else earliestSpans.set(key, spans[spans.push([key, since, next.since, ...fate]) - 1])
    }
    laterFates = fates
  }
  return spans
}
