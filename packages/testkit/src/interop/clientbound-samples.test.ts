import { PAIR_TITLE, pairsToTest } from './pairs.fixture'
import { expectEveryPacket } from './samples.fixture'

const SPREAD = [
  '26.1/1.8',
  '1.12.2/1.8',
  '26.1/1.12.2',
  '1.16.5/1.12.2',
  '26.1/1.16.5',
  '26.1/1.19',
  '26.1/1.20',
  '26.1/1.21',
]

describe.each(pairsToTest(SPREAD))(PAIR_TITLE, (client, server) => {
  it(
    'gets a sample of each packet, unless it is declared dropped',
    () => expectEveryPacket(client, server, 'toClient'),
    60_000,
  )
})
