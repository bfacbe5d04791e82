import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** The version of viahost. Its package.json lies at different depths above the source and the build. */
export function packageVersion(): string {
  for (let folder = __dirname; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const file = path.join(folder, 'package.json')
    if (!existsSync(file)) continue
    const { name, version } = JSON.parse(readFileSync(file, 'utf8')) as { name?: string; version: string }
    if (name === 'viahost') return version
  }
  return 'unknown'
}
