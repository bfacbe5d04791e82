import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { PEER_VERSIONS, peerVersion, perVersion, V, type VersionLike } from './versions'

/** Data whose shape only a schema knows, and only at run time. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

/** Loads a library on first use: the peers are slow to load, and their inner files have no typings. */
export const load = createRequire(__filename)

const dataFolder = dirname(load.resolve('minecraft-data/minecraft-data/data/dataPaths.json'))
const readJson = (...path: string[]): Untyped => JSON.parse(readFileSync(join(dataFolder, ...path), 'utf8'))
let dataPaths: Record<string, Record<string, string>> | undefined

/** Where minecraft-data keeps a release that it does not list by name. */
const FILED_UNDER: Record<string, string> = { '1.8.8': '1.8', '1.9.1': '1.9.1-pre2', '1.14.2': '1.14.1' }

/** A private copy of one of minecraft-data's files, safe to change. */
export function readMinecraftData(version: VersionLike, file: string): Untyped {
  dataPaths ??= readJson('dataPaths.json').pc
  const { name } = peerVersion(version)
  // The dead corals and the unstable TNT came with 1.13.1, which minecraft-data gives the content of 1.13.
  const release = name === '1.13.1' && file !== 'protocol' ? '1.13.2' : (FILED_UNDER[name] ?? name)
  return readJson(dataPaths![release][file], `${file}.json`)
}

export const readCommonData = (file: string): Untyped => readJson('pc', 'common', `${file}.json`)

const capturesOf = (version: VersionLike): string =>
  join(
    dirname(load.resolve('minecraft-packets')),
    'minecraft-packets/data/pc',
    peerVersion(version).name,
    'from-server',
  )

export const hasCaptures = (version: VersionLike): boolean => existsSync(capturesOf(version))

export const capturedNames = (version: VersionLike): string[] => readdirSync(capturesOf(version))

/** The packets of one name that PrismarineJS captured from a vanilla server: id and body. */
export function readCaptured(version: VersionLike, name: string): Buffer[] {
  const folder = join(capturesOf(version), name)
  const files = readdirSync(folder).filter((file) => file.endsWith('.raw'))
  return files.sort().map((file) => readFileSync(join(folder, file)))
}

function referenceFolder(): string | undefined {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return join(folder, '..', 'shared', 'registries')
  }
  return undefined
}

/** The true order of a version's built-in registries (from ViaVersion/Mappings), if it lies beside the checkout. */
export const referenceRegistries = perVersion(({ protocol }): Record<string, string[]> | undefined => {
  const folder = referenceFolder()
  // A version without a file has the order of the one before, but for these, which have that of a later one.
  const last = protocol === V.v1_13_1 ? V.v1_13_2 : protocol >= V.v1_9 ? Math.max(protocol, V.v1_9_3) : protocol
  const file = PEER_VERSIONS.filter((version) => version.protocol <= last)
    .flatMap(({ releases }) => releases.map((release) => `${folder}/${release}.json.gz`))
    .findLast((candidate) => existsSync(candidate))
  return file && JSON.parse(gunzipSync(readFileSync(file)).toString())
})
