import { execFileSync } from 'node:child_process'
import path from 'node:path'

const CORE = 'packages/core/src/a.ts'
const GAME = 'packages/minecraft/src/deep/a.ts'
const TCP = 'platforms/tcp/src/a.ts'
const CLI = 'packages/cli/src/a.ts'

const refused = [
  [CORE, `import '@viahost/minecraft'`, 'points the wrong way'],
  [GAME, `export * from '@viahost/forward'`, 'points the wrong way'],
  [GAME, `export { a } from '@viahost/spades'`, 'points the wrong way'],
  [GAME, `export type A = import('@viahost/tcp').A`, 'points the wrong way'],
  [TCP, `void import('@viahost/cli')`, 'points the wrong way'],
  [TCP, `import '@viahost/backwards'`, 'points the wrong way'],
  ['addons/rewind/src/a.ts', `import '@viahost/tcp'`, 'points the wrong way'],
  ['src/a.ts', `import '@viahost/tcp'`, 'points the wrong way'],
  ['packages/core/src/a.test.ts', `import '@viahost/minecraft'`, 'points the wrong way'],
  [GAME, `import '../../../core/src/version'`, 'leaves minecraft'],
  [CLI, `import '../../../src'`, 'leaves cli'],
  [GAME, `import '@viahost/core/src/version'`, 'reaches inside core'],
  [TCP, `import 'viahost'`, 'published name'],
  [CORE, `import 'node:net'`, 'core knows no socket'],
  [CORE, `import 'dgram'`, 'core knows no socket'],
  [GAME, `import 'minecraft-data'`, 'not among the dependencies'],
  [GAME, 'require(`minecraft-data/${process.title}`)', 'not among the dependencies'],
  [CLI, `export type { Bot } from 'mineflayer'`, 'not among the dependencies'],
  [CLI, `import '@viahost/testkit'`, 'is not shipped'],
  [CLI, `import '@viahost/codegen'`, 'is not shipped'],
  [TCP, `import { Via as V } from '@viahost/core'; V.isLoaded()`, 'Via is for users'],
  [TCP, `import * as core from '@viahost/core'; core.Via.isLoaded()`, 'Via is for users'],
  [TCP, `import { ViaChannelInitializer } from '@viahost/core'`, 'ViaChannelInitializer is for users'],
  [CORE, `export function a(b: number) { return b }`, 'Missing return type'],
  [CORE, `export const a = (b: number) => b`, 'Missing return type'],
  ['packages/core/src/a.test.ts', `const unused = 1`, 'never used'],
]

const allowed = [
  [GAME, `import '@viahost/core'; import '../b'; import 'node:zlib'`],
  [CORE, `import 'winston'`],
  [CORE, `export const a: { b(c: number): number }[] = [{ b(c) { return c } }]`],
  [TCP, `import '@viahost/minecraft'; import 'node:net'`],
  [CLI, `import '@viahost/tcp'; import '@viahost/backwards'`],
  ['src/a.ts', `export { Via } from '@viahost/core'; export * from '@viahost/forward'`],
  ['packages/codegen/src/a.ts', `import 'minecraft-data'`],
  ['packages/testkit/src/a.ts', `import 'mineflayer'; import '@viahost/cli'`],
  ['packages/minecraft/src/a.test.ts', `import '@viahost/testkit'; import 'minecraft-protocol'`],
  ['packages/core/src/a.test.ts', `import { Via } from './index'; export const a = () => Via`],
]

// In a child, since jest cannot load the real configuration, an ES module. The files do not exist, so no type checks.
const lintAll = `
  import { ESLint } from 'eslint'
  import tseslint from 'typescript-eslint'
  const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked })
  const found = {}
  for (const [filePath, code] of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText(code, { filePath })
    found[filePath + code] = messages.map(({ message }) => message)
  }
  console.log(JSON.stringify(found))`

let found: Record<string, string[]>
beforeAll(() => {
  const args = ['--input-type=module', '-e', lintAll, JSON.stringify([...refused, ...allowed])]
  found = JSON.parse(execFileSync(process.execPath, args, { cwd: path.join(__dirname, '..'), encoding: 'utf8' }))
}, 60_000)

test.each(refused)('refuses in %s: %s', (file, code, message) => {
  expect(found[file + code]).toContainEqual(expect.stringContaining(message))
})

test.each(allowed)('allows in %s: %s', (file, code) => expect(found[file + code]).toEqual([]))
