import { escapeControlCharacters, escapingLogger, MAX_LOG_LINE_LENGTH, messageOf } from './logger'

test.each([
  ['a\nb\r', 'a\\u000ab\\u000d'],
  ['\x1b[2J\x00\x7f\x9b', '\\u001b[2J\\u0000\\u007f\\u009b'],
  ['\u2028\u202e', '\\u2028\\u202e'],
  ['§aJosé 日本 😀', '§aJosé 日本 😀'],
])('escapes %j', (text, expected) => expect(escapeControlCharacters(text)).toBe(expected))

test('cuts a long line after escaping it', () => {
  const warn = jest.fn()
  escapingLogger({ debug: warn, info: warn, warn, error: warn }).warn('\n'.repeat(MAX_LOG_LINE_LENGTH))
  expect(warn.mock.calls[0][0]).toHaveLength(MAX_LOG_LINE_LENGTH)
})

test('finds a message in whatever was thrown', () => {
  expect([new Error('a'), 'b', null, { message: 'c' }].map(messageOf)).toEqual(['a', 'b', 'null', 'c'])
})

test('the console logger loads winston on its first line, and sends warnings to stderr', async () => {
  const loaded = jest.fn()
  const lines: string[] = []
  const streams = Object.fromEntries(
    ['stdout', 'stderr'].map((name) => [`_${name}`, { write: (line: string) => lines.push(`${name} ${line.trim()}`) }]),
  )
  const realConsole = globalThis.console
  globalThis.console = Object.assign(Object.create(realConsole), streams)
  try {
    await jest.isolateModulesAsync(async () => {
      jest.doMock('winston', () => (loaded(), jest.requireActual('winston')))
      const logger = jest.requireActual('./index').createConsoleLogger('addon')
      logger.debug('hidden')
      expect(loaded).not.toHaveBeenCalled()
      logger.info('100%s\nforged')
      logger.warn('careful')
      await new Promise(setImmediate)
    })
  } finally {
    globalThis.console = realConsole
  }
  expect(loaded).toHaveBeenCalledTimes(1)
  expect(lines.map((line) => line.replace(/ \d{4}-\S+Z/, ''))).toEqual([
    'stdout info [addon] 100%s\\u000aforged',
    'stderr warn [addon] careful',
  ])
})
