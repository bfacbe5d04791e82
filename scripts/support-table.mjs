// Turns the results of the whole matrix into docs/versions.md.

/** Each column, with the files whose tests a client has to pass there. */
const PEERS = [
  {
    heading: 'Scripted strict server',
    files: ['join', 'serverbound-samples', 'clientbound-samples', 'entity-samples'],
    about:
      "minecraft-protocol with the testkit's corrections, scripted to act as vanilla does. The client joins, moves, " +
      'chats and changes worlds. Samples of every play packet go each way, and arrive well-formed unless the packet ' +
      "is a declared drop or needs a situation that its step's own test sets up. Samples of all entity data go to the " +
      'next version, to the newest, and from 1.8, 1.12.2 and 1.16.5 to every client.',
  },
  {
    heading: 'Real captures',
    files: ['captures-to-clients'],
    about:
      'Packets that PrismarineJS captured from a vanilla server, about 200 for each of 16 versions. They reach the ' +
      'client with the same blocks in the chunks.',
  },
  {
    heading: 'flying-squid with mineflayer',
    files: ['proxy-play'],
    about:
      'A bot plays through the TCP proxy beside one that is connected directly: chat, commands, terrain, items, ' +
      'building, digging and walking. It is tried from the newest client and from one in between. The testkit mends ' +
      'the packets in which flying-squid departs from vanilla.',
  },
]

const PAIR_TITLE = /^a ([\d.]+) client on a ([\d.]+) server$/
const byVersion = (a, b) => a.localeCompare(b, 'en', { numeric: true })

/** Every test of a pair in Jest's JSON results. */
function pairTests(results, file) {
  const suite = results.testResults.find(({ name }) => name.replaceAll('\\', '/').endsWith(`/interop/${file}.test.ts`))
  return (suite?.assertionResults ?? []).flatMap(({ ancestorTitles, status }) => {
    const [, client, server] = PAIR_TITLE.exec(ancestorTitles[0] ?? '') ?? []
    return client
      ? { client, server, passed: status === 'passed', ran: status === 'passed' || status === 'failed' }
      : []
  })
}

/** Names three or more neighbours by their ends. */
function asRanges(chosen, versions) {
  const runs = []
  versions.forEach((version, index) => {
    if (!chosen.includes(version)) return
    if (chosen.includes(versions[index - 1])) runs.at(-1).push(version)
    else runs.push([version])
  })
  return runs.map((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.join(', '))).join(', ')
}

function cell(tests, versions) {
  if (tests.length === 0) return 'not tested'
  const failed = tests.filter(({ passed }) => !passed).map(({ client }) => client)
  const passed = tests.map(({ client }) => client).filter((client) => !failed.includes(client))
  const parts = [asRanges(passed, versions), failed.length > 0 && `**failed:** ${asRanges(failed, versions)}`]
  return parts.filter(Boolean).join('; ')
}

/** The page, or nothing if a test of a pair did not run. */
export function supportTable(results) {
  const byFile = PEERS.map(({ files }) => files.map((file) => pairTests(results, file)))
  if (byFile.flat().some((tests) => tests.length === 0 || tests.some(({ ran }) => !ran))) return undefined
  const columns = byFile.map((files) => files.flat())
  const all = columns.flat()
  const versions = [...new Set(all.flatMap(({ client, server }) => [client, server]))].sort(byVersion)
  const servers = versions.filter((version) => all.some(({ server }) => server === version))
  const row = (cells) => `| ${cells.join(' | ')} |`
  const rows = servers.map((version) =>
    row([
      version,
      ...columns.map((tests) =>
        cell(
          tests.filter(({ server }) => server === version),
          versions,
        ),
      ),
    ]),
  )
  return `# Versions

Each row is a server version, and each cell lists the newer clients that passed against that peer. A version stands for
every release with the same protocol: 1.8.8 for 1.8 to 1.8.9, 1.16.5 for 1.16.4 too. No vanilla client or server was
run. In every test a strict client and a strict server judge each packet by the rules that vanilla is known to enforce.

\`npm run test:matrix\` writes this page from its results. In that run ${all.filter(({ passed }) => passed).length} of ${all.length} tests of pairs passed.

${row(['Server', ...PEERS.map(({ heading }) => heading)])}
${row(['---', ...PEERS.map(() => '---')])}
${rows.join('\n')}

## The peers

${PEERS.map(({ heading, about }) => `- **${heading}.** ${about}`).join('\n')}
`
}
