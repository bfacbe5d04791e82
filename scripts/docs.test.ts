// Runs every example, and every ts or js block of the manual, against the built package as a user's project would.
import { execFile } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

const TIMEOUT_MS = 120_000
const root = path.join(__dirname, '..')
const read = (file: string) => readFileSync(path.join(root, file), 'utf8')

/** Fences may be indented, as in a list. A block is a whole program: CommonJS if it calls `require`, else a module. */
function blocksOf(page: string, text: string) {
  return [...text.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```/gm)].flatMap(({ index, 2: language, 3: code }) => {
    const extension = { ts: 'ts', typescript: 'ts', js: 'js', javascript: 'js' }[language]
    if (!extension) return []
    const line = text.slice(0, index).split('\n').length
    const stem = `${page.replace(/\W/g, '-')}-${line}.${/\brequire\(/.test(code) ? 'c' : 'm'}`
    return [{ place: `${page}:${line}`, source: stem + extension, program: `${stem}js`, code }]
  })
}

const pages = ['README.md', ...readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)]
const blocks = pages.filter((page) => page.endsWith('.md')).flatMap((page) => blocksOf(page, read(page)))
const examples = readdirSync(path.join(root, 'examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
  .map(({ name }) => name)

let project: string

/** Each run has an empty folder to leave its data in. A program must end by itself, with code 0. */
function node(...args: string[]) {
  const cwd = mkdtempSync(path.join(project, 'run-'))
  return new Promise<string>((resolve, reject) =>
    execFile(process.execPath, args, { cwd, timeout: TIMEOUT_MS, killSignal: 'SIGKILL' }, (error, stdout) =>
      error
        ? reject(new Error(`${error.killed ? 'It did not end. ' : ''}${error.message}\n${stdout}`))
        : resolve(stdout),
    ),
  )
}

jest.setTimeout(TIMEOUT_MS + 10_000)

beforeAll(() => {
  if (!existsSync(path.join(root, 'dist'))) throw new Error('These tests need the built package: run `npm run build`')
  project = mkdtempSync(path.join(tmpdir(), 'viahost-docs-'))
  symlinkSync(path.join(root, 'examples/node_modules'), path.join(project, 'node_modules'), 'junction')
  mkdirSync(path.join(project, 'blocks'))
  for (const { source, code } of blocks) writeFileSync(path.join(project, 'blocks', source), code)
})

afterAll(() => rmSync(project, { recursive: true, force: true }))

describe('the code of the manual', () => {
  let typeErrors = ''

  // One run of the compiler serves all blocks. It emits in spite of errors, so each block is judged alone.
  beforeAll(async () => {
    const sources = blocks
      .filter(({ source }) => source.endsWith('ts'))
      .map(({ source }) => path.join(project, 'blocks', source))
    const flags = ['--strict', '--skipLibCheck', '--module', 'node16', '--target', 'es2022']
    await node(require.resolve('typescript/bin/tsc'), ...flags, ...sources).catch(
      (error) => (typeErrors = error.message),
    )
  })

  test('type-checks', () => expect(typeErrors).toBe(''))

  test.each(blocks)('runs: $place', ({ program }) =>
    expect(node(path.join(project, 'blocks', program))).resolves.toEqual(expect.any(String)),
  )
})

test.each(examples)('examples/%s/index.mjs runs to its end', async (name) => {
  expect(await node(path.join(root, 'examples', name, 'index.mjs'))).not.toBe('')
})

test('the example platform has under 60 lines', () => {
  expect(read('examples/platform/unix-socket.mjs').split('\n').length).toBeLessThan(60)
})

test('blocks are found wherever they stand, and only those of code', () => {
  const page = ['```sh', 'ls', '```', '- item', '  ```js', '  require("a")', '  ```', '```ts title', 'a', '```'].join(
    '\n',
  )
  expect(blocksOf('a.md', page).map(({ source }) => source)).toEqual(['a-md-5.cjs', 'a-md-8.mts'])
})

test('a program that throws fails', () => expect(node('-e', 'throw new Error("broken")')).rejects.toThrow('broken'))
