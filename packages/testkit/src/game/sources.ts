import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { peerVersion, perVersion, type VersionLike } from './versions'

/** Data whose shape only a schema knows, and only at run time. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

/** Loads a library on first use: the peers are slow to load, and their inner files have no typings. */
export const load = createRequire(__filename)

const dataFolder = dirname(load.resolve('minecraft-data/minecraft-data/data/dataPaths.json'))
const readJson = (...path: string[]): Untyped => JSON.parse(readFileSync(join(dataFolder, ...path), 'utf8'))
let dataPaths: Record<string, Record<string, string>> | undefined

/** A private copy of one of minecraft-data's files, safe to change. */
export function readMinecraftData(version: VersionLike, file: string): Untyped {
  dataPaths ??= readJson('dataPaths.json').pc
  return readJson(dataPaths![peerVersion(version).name][file], `${file}.json`)
}

/** The true order of a version's built-in registries (from ViaVersion/Mappings), if it lies beside the checkout. */
export const referenceRegistries = perVersion((version): Record<string, string[]> | undefined => {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (!existsSync(join(folder, 'pnpm-workspace.yaml'))) continue
    const file = join(folder, '..', 'shared', 'registries', `${version.releases[0]}.json.gz`)
    return existsSync(file) ? JSON.parse(gunzipSync(readFileSync(file)).toString()) : undefined
  }
  return undefined
})
