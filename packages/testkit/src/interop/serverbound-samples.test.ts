import { peerVersion } from '../game/versions'
import { PAIR_TITLE, pairsToTest } from './pairs.fixture'
import { expectEveryPacket } from './samples.fixture'

const SPREAD = [
  '26.1/1.8',
  '26.1/1.12.2',
  '26.1/1.16.5',
  '26.1/1.20',
  '1.21/1.20.2',
  '1.19.2/1.18.2',
  '1.16.5/1.8',
  '1.12.2/1.8',
]
const byClient = ([a], [b]) => peerVersion(a).protocol - peerVersion(b).protocol

describe.each(pairsToTest(SPREAD).sort(byClient))(PAIR_TITLE, (client, server) => {
  it(
    'sends a sample of each packet, which arrives or is declared dropped',
    () => expectEveryPacket(client, server, 'toServer'),
    60_000,
  )
})
