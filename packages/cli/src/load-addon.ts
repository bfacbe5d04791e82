import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf, type Addon, type EnableListener } from '@viahost/core'
import { UsageError } from './command'

/** The URL of a file or folder, or of a package that is installed in the working folder or beside viahost. */
async function locate(nameOrPath: string): Promise<string | null> {
  const specifiers = existsSync(nameOrPath) ? [path.resolve(nameOrPath), nameOrPath] : [nameOrPath]
  const importers = [path.resolve('index.js'), __filename]
  for (const importer of importers) {
    for (const specifier of specifiers) {
      try {
        const file = createRequire(importer).resolve(specifier)
        if (path.isAbsolute(file)) return pathToFileURL(file).href
      } catch (error) {
        // A package that offers itself to `import` alone.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') continue
        const { resolve } = await import('import-meta-resolve')
        return resolve(specifier, pathToFileURL(importer).href)
      }
    }
  }
  return null
}

function isAddon(value: unknown): value is Addon {
  const { name, enable } = (value ?? {}) as Partial<Addon>
  return typeof name === 'string' && typeof enable === 'function'
}

/** A module's default export is an addon, or a function that makes one. */
export async function loadAddon(nameOrPath: string): Promise<EnableListener> {
  let addon: unknown
  try {
    const url = await locate(nameOrPath)
    if (url === null) throw new UsageError(`--addon: "${nameOrPath}" is neither a file nor an installed package`)
    addon = await import(url)
    // CommonJS that was compiled from a module has a default inside its default.
    for (let depth = 0; depth < 2; depth++) addon = (addon as { default?: unknown } | null)?.default ?? addon
    if (typeof addon === 'function') addon = await (addon as () => unknown)()
  } catch (cause) {
    if (cause instanceof UsageError) throw cause
    throw new Error(`--addon: could not load "${nameOrPath}": ${messageOf(cause)}`, { cause })
  }
  if (isAddon(addon)) return addon
  throw new Error(
    `--addon: the default export of "${nameOrPath}" must be { name, enable }, or a function that returns that`,
  )
}
