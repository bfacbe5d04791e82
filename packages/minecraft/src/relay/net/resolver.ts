import type { SrvRecord } from 'node:dns'
import { lookup, Resolver } from 'node:dns/promises'

/** Leaves time to connect to the plain host when a name server ignores SRV questions. */
export const SRV_TIMEOUT_MS = 1_500

/** How the target's name becomes addresses. */
export interface TargetResolver {
  /** Rejects, or gives none, if the name has no records. */
  resolveSrv(name: string): Promise<readonly SrvRecord[]>
  /** IP addresses, in the order to try them. */
  lookup(host: string): Promise<readonly string[]>
}

export const systemResolver: TargetResolver = {
  resolveSrv: (name) => new Resolver({ timeout: SRV_TIMEOUT_MS, tries: 1 }).resolveSrv(name),
  lookup: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
}

/** The order of RFC 2782: lowest priority first, and within one by lot, with chances in proportion to weight. */
export function orderSrvRecords(records: readonly SrvRecord[], random: () => number = Math.random): SrvRecord[] {
  // Sorting by an exponential draw with the weight as its rate is the same as drawing one after another.
  const lotOf = ({ weight }: SrvRecord): number => -Math.log(1 - random()) / Math.max(weight, 0.01)
  return records
    .map((record) => ({ record, lot: lotOf(record) }))
    .sort((a, b) => a.record.priority - b.record.priority || a.lot - b.lot)
    .map(({ record }) => record)
}
