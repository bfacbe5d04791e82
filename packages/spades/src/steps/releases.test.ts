import { bytes, floats, ints } from '../bytes.fixture'
import { joined } from '../host.fixture'

const [first, second] = [floats(1, 2, 3, 0, 1, 0), floats(4, 5, 6, 0, 0, 1)]
const empty = (slots: number) => Buffer.alloc(slots * 24)

describe('a 0.76 client on a 0.75 server', () => {
  test('gets the occupied slots of a world update, with their ids', async () => {
    const { toClient } = await joined('0.76', '0.75')
    expect(toClient(bytes(2, first, empty(4), second, empty(26)))).toEqual([bytes(2, 0, first, 5, second)])
    expect(toClient(bytes(2, empty(1), second))).toEqual([bytes(2, 1, second)])
  })

  test('gets a checksum that matches no earlier map, and its answer is kept from the server', async () => {
    const { toClient, toServer } = await joined('0.76', '0.75')
    const [[one], [other]] = [toClient(bytes(18, ints(4567))), toClient(bytes(18, ints(4567)))]
    expect(one).toEqual(bytes(18, ints(4567), one.subarray(5, 9), 0))
    expect(other).not.toEqual(one)
    expect(toServer(bytes(31, 0))).toEqual([])
  })
})

describe('a 0.75 client on a 0.76 server', () => {
  test('gets 32 slots, in which those who were left out stay where they were', async () => {
    const { toClient } = await joined('0.75', '0.76')
    expect(toClient(bytes(2, 3, first))).toEqual([bytes(2, empty(3), first, empty(28))])
    expect(toClient(bytes(2, 0, second))).toEqual([bytes(2, second, empty(2), first, empty(28))])
    expect(toClient(bytes(2, 40, first))[0]).toHaveLength(1 + 41 * 24)
  })

  test('sees a slot follow a respawn, a departure and a new map', async () => {
    const { toClient } = await joined('0.75', '0.76')
    toClient(bytes(2, 0, first, 1, second))
    toClient(bytes(12, 0, 0, 0, floats(7, 8, 9), 'Deuce\0'))
    toClient(bytes(20, 1))
    expect(toClient(bytes(2))).toEqual([bytes(2, floats(7, 8, 9, 0, 1, 0), empty(31))])
    toClient(bytes(18, ints(1, 2)))
    expect(toClient(bytes(2))).toEqual([bytes(2, empty(32))])
  })

  test('is sent every map: we answer that it is not cached', async () => {
    const { toClient, toServer, server } = await joined('0.75', '0.76')
    expect(toClient(bytes(18, ints(4567, 99), 'hallway\0'))).toEqual([bytes(18, ints(4567))])
    expect(server.got()).toEqual([bytes(31, 0)])
    expect(toServer(bytes(31, 1))).toEqual([])
  })
})
