import { peerVersion } from '../game/versions'
import { WHOLE_MATRIX } from '../spread'
import { ALL_PAIRS, type Bridge } from './bridge'

/** The support table finds the pair of a test by this title. */
export const PAIR_TITLE = 'a %s client on a %s server'

/** Each pair of `spread`, written `client/server`; in the whole matrix, every pair that `inMatrix` takes. */
export function pairsToTest(
  spread: string[],
  inMatrix: (client: string, server: string) => boolean = () => true,
): string[][] {
  if (WHOLE_MATRIX) return ALL_PAIRS.filter(([client, server]) => inMatrix(client, server))
  return spread.map((pair) => pair.split('/').map((version) => peerVersion(version).name))
}

/** Whether the pair has the step to this protocol between them. */
export const crosses = (client: string, server: string, protocol: number): boolean =>
  peerVersion(server).protocol < protocol && peerVersion(client).protocol >= protocol

const open: Bridge[] = []
afterEach(() => Promise.all(open.splice(0).map(({ manager }) => manager.destroy())))

/** Has the host destroyed after the test, since a thousand of them would not fit in memory. */
export function untilTestEnds(ends: Bridge): Bridge {
  open.push(ends)
  return ends
}

/** From 1.13 completions reach a client only as the answer to its question. */
export const askForCompletions = ({ client }: Bridge): void =>
  client.send('tab_complete', { transactionId: 1, text: '/gam', assumeCommand: false })
