import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { ProtocolVersion } from '../versions'

/** Loads one of the PrismarineJS libraries, which are installed with the testkit. */
export const peer = createRequire(require.resolve('@viahost/testkit'))

const DATA = dirname(peer.resolve('minecraft-data/minecraft-data/data/dataPaths.json'))
const readJson = (...path: string[]) => JSON.parse(readFileSync(join(DATA, ...path), 'utf8'))
let dataPaths: any

/** A private copy of one of minecraft-data's files. */
export function sourceFile(release: string, file: string) {
  dataPaths ??= readJson('dataPaths.json').pc
  return readJson(dataPaths[release][file], `${file}.json`)
}

export const sourceVersions = (): any[] => readJson('pc/common/protocolVersions.json')

export const CAPTURES = join(dirname(peer.resolve('minecraft-packets')), 'minecraft-packets/data/pc')

export const capturedReleases = () => readdirSync(CAPTURES).filter((name) => /^\d/.test(name))

/** The play packets that PrismarineJS recorded from a vanilla server. */
export function capturesOf(release: string) {
  const folder = join(CAPTURES, release, 'from-server')
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.raw'))
  return files.sort().map((file) => ({ file, name: dirname(file), bytes: readFileSync(join(folder, file)) }))
}

export const versionOf = (release: string) => ProtocolVersion.find(release)!

export const hex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex')

/** Gives whole numbers from 0 to below a bound, the same ones for the same seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}
