/** Writes the minecraft package's `generated` folder. */
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { generate } from './generate'

const folder = join(__dirname, '../../minecraft/src/generated')
const files = generate()

// File by file, so that a test run or an editor never finds the folder half empty.
for (const [name, content] of files) {
  const path = join(folder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(`${path}.${process.pid}.tmp`, content)
  renameSync(`${path}.${process.pid}.tmp`, path)
}
for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name)
  const stale = entry.isFile() && !path.endsWith('.tmp') && !files.has(relative(folder, path).replaceAll('\\', '/'))
  if (stale) rmSync(path, { force: true })
}
