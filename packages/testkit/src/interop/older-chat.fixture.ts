import { CAPTURED_VERSIONS } from '../captures'
import { toPlain } from '../game/nbt'
import { peerVersion, V } from '../game/versions'
import type { Packet, Params } from '../schema/codec'
import { versionsToTest } from '../spread'
import { joined, type Bridge, type BridgeOptions } from './bridge'

export const json = (text: unknown) => JSON.stringify(typeof text === 'string' ? { text } : text)

/** A text field of any version as plain values, with bare words as a string. */
export function textOf(field: any): any {
  const text = typeof field === 'string' ? JSON.parse(field) : toPlain(field)
  return typeof text === 'object' && Object.keys(text).join() === 'text' ? text.text : text
}

export const paramsOf = (packets: Packet[], name: string): Params[] =>
  packets.filter((packet) => packet.name === name).map(({ params }) => params)

/** Gives a `joined` whose peers must have found no fault by the end of each test. */
export function strictJoins() {
  const bridges: Bridge[] = []
  afterEach(async () => {
    const used = bridges.splice(0)
    try {
      for (const ends of used) ends.assertClean()
    } finally {
      await Promise.all(used.map(({ manager }) => manager.destroy()))
    }
  })
  return async (client: string, server: string, options?: BridgeOptions) => {
    bridges.push(await joined(client, server, options))
    return bridges.at(-1)!
  }
}

/** Those of these older servers that were captured, or all from the first on in the whole matrix. */
export function capturedServers(...spread: string[]): string[] {
  const { protocol: first } = peerVersion(spread[0])
  return versionsToTest(...spread)
    .filter((each) => CAPTURED_VERSIONS.includes(each) && each.protocol >= first && each.protocol < V.v1_20)
    .map(({ name }) => name)
}
