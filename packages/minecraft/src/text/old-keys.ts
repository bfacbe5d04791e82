/** Translation keys that were renamed, removed or given other arguments before 1.20. The table loads on first use. */
import { generated } from '../generated-files'
import { before, type End } from '../items/end'
import type { VersionName } from '../step'

/** What `key` stood for from one release until just before another. Only a key with no successor has a fallback. */
type KeySpan = [key: string, since: VersionName, until: VersionName, canonical: string, fallback?: string]

type Index = Map<string, KeySpan[]>

let indexes: { byKey: Index; byCanonical: Index } | undefined

function indexed(column: 0 | 3): Index {
  const index: Index = new Map()
  for (const span of generated<KeySpan[]>('translation-keys.json'))
    index.set(span[column], [...(index.get(span[column]) ?? []), span])
  return index
}

function find(by: 'byKey' | 'byCanonical', key: string, end: End): KeySpan | undefined {
  if (!before(end, '1.20')) return undefined
  indexes ??= { byKey: indexed(0), byCanonical: indexed(3) }
  return indexes[by].get(key)?.find(([, since, until]) => !before(end, since) && before(end, until))
}

/** The key of 1.20 for one of the sender's, if it is another, with its English words if 1.20 has none. */
export function successorOf(key: string, sender: End): { key: string; fallback?: string } | undefined {
  const span = find('byKey', key, sender)
  return span && { key: span[3], fallback: span[4] }
}

/** The receiver's key for what `successorOf` gives. */
export function predecessorOf(key: string, receiver: End): string | undefined {
  return find('byCanonical', key, receiver)?.[0]
}
