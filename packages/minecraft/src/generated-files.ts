import { createRequire } from 'node:module'
import { join } from 'node:path'

const load = createRequire(__filename)

/** Loads one of the generator's files on first use, so that a process pays only for the versions it meets. */
export function generated<Content>(path: string): Content {
  return load(join(__dirname, 'generated', path)) as Content
}
