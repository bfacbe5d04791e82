import { createCipheriv } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { demand, type Pair, type Trial, type Watched } from './trial'

/** More than a platform's queues and the kernel's buffers may hold together. */
const FLOOD_BYTES = 48 * 1024 * 1024
/** A sender that cannot go on for this many pauses in a row is being held back. */
const HELD_BACK_POLLS = 20
const POLL_MS = 10

/** Bytes that do not compress, and that differ for each seed. */
function payloadOf(length: number, seed: number): Buffer {
  const key = Buffer.alloc(16)
  key.writeUInt32BE(seed)
  return createCipheriv('aes-128-ctr', key, key).update(Buffer.alloc(length))
}

async function expectArrival<Link>(trial: Trial<Link>, to: Watched, sizes: readonly number[]): Promise<void> {
  await trial.until(`${sizes.length} packets to reach the ${to.role}`, () => {
    demand(!to.closed, `The ${to.role} was disconnected with packets still to come`)
    return to.inbox.length >= sizes.length
  })
  const arrived = to.inbox.splice(0)
  demand(arrived.length === sizes.length, `The ${to.role} got ${arrived.length} packets instead of ${sizes.length}`)
  const wrong = arrived.findIndex((payload, index) => !payload.equals(payloadOf(sizes[index], index)))
  demand(wrong < 0, `Packet ${wrong} reached the ${to.role} changed or out of order`)
}

/** Packets of many sizes, in both directions at once. */
export async function exchange<Link>(trial: Trial<Link>, { client, server }: Pair): Promise<void> {
  const { maxPayloadBytes } = trial.driver
  const sizes = [1, 100, 127, 128, 255, 256, 1000, 16_384, Infinity, 2].map((size) => Math.min(size, maxPayloadBytes))
  for (const { peer } of [client, server]) sizes.forEach((size, index) => void peer.send(payloadOf(size, index)))
  await expectArrival(trial, server, sizes)
  await expectArrival(trial, client, sizes)
}

async function isHeldBack(sending: Promise<void>): Promise<boolean> {
  let sent = false
  const done = sending.then(() => (sent = true))
  for (let poll = 0; poll < HELD_BACK_POLLS && !sent; poll++) await Promise.race([done, sleep(POLL_MS)])
  return !sent
}

/** Sends to a peer that does not read, for as long as the platform takes more. */
export async function flood<Link>(trial: Trial<Link>, from: Watched, to: Watched): Promise<void> {
  const { maxPayloadBytes } = trial.driver
  const sizes: number[] = []
  const mayDisconnect = trial.platform.slowReader === 'is disconnected'
  to.peer.setReading(false)
  for (let heldBack = false; !heldBack && !from.closed;) {
    demand(
      sizes.length * maxPayloadBytes < FLOOD_BYTES,
      `The platform took ${FLOOD_BYTES} bytes from the ${from.role} while the ${to.role} read none`,
    )
    heldBack = await isHeldBack(from.peer.send(payloadOf(maxPayloadBytes, sizes.push(maxPayloadBytes) - 1)))
  }
  const other = await trial.join()
  await exchange(trial, other)
  if (from.closed) return demand(mayDisconnect, `The ${from.role} was disconnected instead of held back`)
  to.peer.setReading(true)
  await expectArrival(trial, to, sizes)
}
