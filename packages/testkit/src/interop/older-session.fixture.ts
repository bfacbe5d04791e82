import { bridge as openBridge, type Bridge } from './bridge'

const open: Bridge[] = []

/** A connection to a 1.8 server runs a timer until it ends. */
afterAll(() => Promise.all(open.map(({ manager }) => manager.destroy())))

export const bridge: typeof openBridge = async (...ends) => {
  open.push(await openBridge(...ends))
  return open.at(-1)
}

export const joined: typeof openBridge = async (...versions) => {
  const ends = await bridge(...versions)
  ends.client.join()
  if (ends.connection.closed) throw new Error(`The join failed: ${ends.warnings.join('\n')}`)
  return ends
}

const shared = new Map<string, Promise<Bridge>>()

/** One connection for all tests that leave nothing behind on it. */
export function sharedJoin(client: string, server: string): Promise<Bridge> {
  const pair = `${client} ${server}`
  if (!shared.has(pair)) shared.set(pair, joined(client, server))
  return shared.get(pair)
}
