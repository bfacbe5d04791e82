/** Remembers the items that a client was sent, so that one which returns is again the item that the server sent. */
import type { Leg } from '../leg'
import { before } from './end'
import { hashOf } from './hash'
import { MAX_STACK_SIZE, type Item, type Patch } from './item'
import { asMembers, sameValue } from './lenient'
import { Digest, telling } from './likeness'
import { writeComponent } from './saved'
import { fitted, knownTo, lower, originOf, plainData } from './stack'

/** For each connection. Past either, the items unused for longest are forgotten, and return by conversion. */
export const MAX_REMEMBERED_ITEMS = 2048
export const MAX_REMEMBERED_SIZE = 2 * 1024 * 1024

/** Goes into the custom data of an item that would otherwise look to the client like a different one. */
export const MARK = 'viahost:variant'
const MAX_MARKS_TRIED = 8

interface Sent {
  readonly item: Item
  /** As the client has it: its type, and the canonical components that fit it. */
  readonly type: string
  readonly view: Patch
  readonly key: string
  readonly size: number
  hashes?: Map<string, number | undefined>
  hashKey?: string
}

export function hashComponent(name: string, value: unknown, leg: Leg): number | undefined {
  const saved = writeComponent(name, value, leg)
  return saved === undefined ? undefined : hashOf(saved)
}

function keyOf(type: string, data: Patch | undefined, leg: Leg, digest = new Digest()): string {
  if (!data) return type
  if (before(leg, '1.20.5')) return `${type} ${digest.of(data)}`
  return telling(data).reduce((key, name) => `${key} ${name} ${digest.ofComponent(name, data[name])}`, type)
}

const sourceOf = (item: Item): unknown => {
  const origin = originOf(item)
  return origin ? origin.data : item.components
}

export class ItemMemory {
  /** In the order of their last use. */
  private readonly byKey = new Map<string, Sent>()
  private readonly byHashes = new Map<string, Sent>()
  /** Hashing waits for a click, which most items never get. */
  private readonly unhashed = new Set<Sent>()
  private size = 0

  /** Returns the client's data for an item that it knows as `type`. */
  remember(item: Item, type: string, client: Leg): Patch | undefined {
    const components = fitted(item.components, client)
    const plainKey = keyOf(type, plainData(type, client), client)
    const source = sourceOf(item)
    let view = components
    for (let tried = 0; ; tried++) {
      const data = lower(type, view, client)
      const key = keyOf(type, data, client)
      const known = this.byKey.get(key)
      if (known?.item.type === item.type && sameValue(sourceOf(known.item), source)) {
        this.touch(known).item.count = item.count
        return data
      }
      const digest = new Digest()
      const mark = digest.of([item.type, source])
      if ((!known && key !== plainKey) || tried === MAX_MARKS_TRIED) {
        this.add({ item: { ...item }, type, view, key, size: digest.size })
        return data
      }
      view = { ...components, custom_data: { ...asMembers(components.custom_data), [MARK]: (mark + tried) | 0 } }
    }
  }

  recall(type: string, count: number, data: Patch, client: Leg): Item | undefined {
    const sent = this.byKey.get(keyOf(type, data, client))
    return sent && this.returned(sent, count)
  }

  /** Also gives our own hashes for that item, to compare with the client's. */
  recallByHashes(type: string, count: number, quoted: Patch, client: Leg): [Item, Sent['hashes']] | undefined {
    for (const sent of this.unhashed) {
      const view = knownTo(client, sent.view)
      const hashes = Object.entries(view).map(
        ([name, value]) => [name, value === null ? undefined : hashComponent(name, value, client)] as const,
      )
      sent.hashes = new Map(hashes)
      sent.hashKey = telling(view).reduce((key, name) => `${key} ${name} ${sent.hashes?.get(name) ?? null}`, sent.type)
      this.byHashes.set(sent.hashKey, sent)
    }
    this.unhashed.clear()
    const key = telling(quoted, () => false).reduce(
      (text, name) => `${text} ${name} ${quoted[name] as number | null}`,
      type,
    )
    const sent = this.byHashes.get(key)
    return sent && [this.returned(sent, count), sent.hashes]
  }

  private returned(sent: Sent, count: number): Item {
    const { item } = this.touch(sent)
    // The client was told of no more than it can hold.
    return { ...item, count: count === MAX_STACK_SIZE ? Math.max(count, item.count) : count }
  }

  private touch(sent: Sent): Sent {
    this.byKey.delete(sent.key)
    this.byKey.set(sent.key, sent)
    return sent
  }

  private add(sent: Sent): void {
    this.forget(this.byKey.get(sent.key))
    this.byKey.set(sent.key, sent)
    this.unhashed.add(sent)
    this.size += sent.size
    while (this.byKey.size > MAX_REMEMBERED_ITEMS || this.size > MAX_REMEMBERED_SIZE) {
      this.forget(this.byKey.values().next().value)
    }
  }

  private forget(sent: Sent | undefined): void {
    if (!sent) return
    this.byKey.delete(sent.key)
    this.unhashed.delete(sent)
    if (sent.hashKey && this.byHashes.get(sent.hashKey) === sent) this.byHashes.delete(sent.hashKey)
    this.size -= sent.size
  }
}
