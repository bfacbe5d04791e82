import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { format } from 'node:util'
import { PAIR_TITLE } from './pairs.fixture'

const SCRIPT = pathToFileURL(join(__dirname, '../../../../scripts/support-table.mjs'))
const FILES = [
  'join',
  'serverbound-samples',
  'clientbound-samples',
  'entity-samples',
  'captures-to-clients',
  'proxy-play',
]

/** The page for results in which each file passed 1.9 to 1.12 on 1.8, but for the statuses given by `file client`. */
function page(statuses, files = FILES) {
  const testResults = files.map((file) => ({
    name: `/packages/testkit/src/interop/${file}.test.ts`,
    assertionResults: ['1.9', '1.10', '1.11', '1.12'].map((client) => ({
      ancestorTitles: [format(PAIR_TITLE, client, '1.8')],
      status: statuses[`${file} ${client}`] ?? 'passed',
    })),
  }))
  const program = `import('${SCRIPT}').then(({ supportTable }) => console.log(supportTable(JSON.parse(process.argv[1]))))`
  return execFileSync(process.execPath, ['-e', program, JSON.stringify({ testResults })], { encoding: 'utf8' })
}

test('a client is listed for a peer only if it passed every test against that peer', () => {
  expect(page({ 'entity-samples 1.10': 'failed', 'proxy-play 1.12': 'failed' })).toContain(
    '| 1.8 | 1.9, 1.11, 1.12; **failed:** 1.10 | 1.9 to 1.12 | 1.9 to 1.11; **failed:** 1.12 |',
  )
})

test('a part of the matrix gives no page', () => {
  expect([page({ 'join 1.9': 'pending' }), page({}, FILES.slice(1))]).toEqual(['undefined\n', 'undefined\n'])
})
