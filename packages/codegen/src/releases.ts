import { createRequire } from 'node:module'
import minecraftData from 'minecraft-data'

interface Entry {
  id: number
  name: string
}

/** minecraft-data's files for one release. Each loads when it is first read. */
export interface SourceFiles {
  readonly version: { version: number }
  readonly protocol: unknown
  readonly attributes: { resource: string }[]
  readonly blocks: minecraftData.IndexedBlock[]
  readonly effects: Entry[]
  readonly enchantments: Entry[]
  readonly entities: minecraftData.Entity[]
  readonly items: Entry[]
  readonly particles: Entry[]
  readonly sounds?: Entry[]
}

const sources = (createRequire(__filename)('minecraft-data/data') as { pc: Record<string, SourceFiles> }).pc

/** One protocol number, named after the first release that spoke it. */
export interface Release {
  readonly name: string
  readonly protocol: number
  readonly files: SourceFiles
  /** All of the files, indexed. Slow to load. */
  readonly data: minecraftData.IndexedData
}

/** Inclusive bounds by release name; either may be left out: `1.20..1.20.3`, `1.21..`, `..1.8`, `1.20.3`. */
export type Range = string

const OLDEST_PROTOCOL = 5
const NEWEST_PROTOCOL = 775

/** Releases that minecraft-data has no files for, and a neighbour with the same packets. */
const SAME_LAYOUT: Record<string, string> = { '1.7.6': '1.7', '1.9.1': '1.9.1-pre2', '1.14.2': '1.14.1' }

function listReleases(): Release[] {
  const namesByProtocol = new Map<number, string[]>()
  for (const { minecraftVersion, version, usesNetty } of [...minecraftData.versions.pc].reverse()) {
    if (!usesNetty || !/^[\d.]+$/.test(minecraftVersion)) continue
    if (version < OLDEST_PROTOCOL || version > NEWEST_PROTOCOL) continue
    namesByProtocol.set(version, [...(namesByProtocol.get(version) ?? []), minecraftVersion])
  }
  return [...namesByProtocol]
    .sort(([a], [b]) => a - b)
    .map(([protocol, names]) => {
      const [name] = names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      // The last release of a protocol has the fullest data.
      const source = SAME_LAYOUT[name] ?? names.findLast((each) => each in sources)
      if (!source) throw new Error(`minecraft-data has no files for ${name}`)
      return {
        name,
        protocol,
        files: sources[source],
        get data() {
          return minecraftData(source)
        },
      }
    })
}

export const releases: readonly Release[] = listReleases()

export function releaseNamed(name: string): Release {
  const release = releases.find((each) => each.name === name)
  if (!release) throw new Error(`No protocol starts with release ${name}`)
  return release
}

export function within(release: Release, range: Range): boolean {
  const [first, last = first] = range.split('..')
  return (
    (first === '' || release.protocol >= releaseNamed(first).protocol) &&
    (last === '' || release.protocol <= releaseNamed(last).protocol)
  )
}
