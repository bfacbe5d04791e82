import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { loader, TestPlatform } from '../host.fixture'
import { NoopInjector, ViaCommandHandler, ViaManager, withConfig, type Addon, type AddonContext } from '../index'
import { MAX_CONFIG_BYTES } from './config'

let folder: string
beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), 'viahost-'))))
afterEach(() => rmSync(folder, { recursive: true }))

const config = {
  greeting: { default: 'Hello', max: 8 },
  repeat: { default: 1, min: 1, max: 5, integer: true },
  mode: { default: 'chat', oneOf: ['chat', 'title'] },
  loud: { default: false },
  worlds: { default: [], check: (list: unknown[]) => (list.includes('') ? 'has an empty name' : null) },
}

async function contextOf(text: string | null, change = (addon: Addon): Addon => addon) {
  if (text !== null) {
    mkdirSync(path.join(folder, 'greeter'))
    writeFileSync(path.join(folder, 'greeter', 'config.json'), text)
  }
  let context!: AddonContext
  const addon = change({ name: 'greeter', config, enable: (_, given) => void (context = given) })
  const platform = Object.assign(new TestPlatform(), { getDataFolder: () => folder })
  await (await ViaManager.initAndLoad(platform, new NoopInjector(), new ViaCommandHandler(), loader, addon)).destroy()
  return context
}

test('the program comes before the file, and the file before the defaults', async () => {
  const given = (addon: Addon) => withConfig(withConfig(addon, { repeat: 3 }), { loud: true, mode: undefined })
  const context = await contextOf('\uFEFF{ "greeting": "Hi", "repeat": 2 }', given)
  expect(context.config).toEqual({ greeting: 'Hi', repeat: 3, mode: 'chat', loud: true, worlds: [] })
})

test.each([
  ['{"greeting": 5}', '"greeting" must be a string, not a number'],
  ['{"greeting": "top secret"}', '"greeting" must have a length of at most 8'],
  ['{"repeat": 0, "loud": "yes"}', '"repeat" must be at least 1; "loud" must be true or false, not a string'],
  ['{"repeat": 1.5}', '"repeat" must be a whole number'],
  ['{"repeat": null}', '"repeat" must be a number, not null'],
  ['{"mode": "secret"}', '"mode" must be one of "chat", "title"'],
  ['{"worlds": {}}', '"worlds" must be a list, not an object'],
  ['{"worlds": [""]}', '"worlds" has an empty name'],
  ['{"__proto__": 1}', '"__proto__" is not a setting (there are: greeting, repeat, mode, loud, worlds)'],
  ['{"greeting": secret}', 'is not valid JSON'],
  ['[]', 'must hold an object, not a list'],
])('%s stops the boot: %s', async (text, problem) => {
  const { message } = await contextOf(text).catch((error) => error)
  expect(message).toContain(`Could not enable greeter: ${path.join(folder, 'greeter', 'config.json')}`)
  expect(message).toContain(problem)
  expect(message).not.toContain('secret')
})

test('a file has a size limit, and given values are checked too', async () => {
  await expect(contextOf(null, (addon) => withConfig(addon, { repeat: 9 }))).rejects.toThrow(
    '"repeat" must be at most 5',
  )
  await expect(contextOf(' '.repeat(MAX_CONFIG_BYTES + 1))).rejects.toThrow('over the limit')
})

test.each([
  ['greeter', 'greeter'],
  ['@scope/greeter', '@scope_greeter'],
  ['../greeter', '_._greeter'],
])('the data folder of %s is made on first use, inside the platform’s', async (name, expected) => {
  const context = await contextOf(null, (addon) => ({ ...addon, name }))
  expect(readdirSync(folder)).toEqual([])
  expect(context.dataFolder).toBe(path.join(folder, expected))
  expect(existsSync(path.join(folder, expected))).toBe(true)
})
