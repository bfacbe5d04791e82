/** Finds the packets that one version can send and its neighbour cannot take as they are. */
import { identity } from './schema/identity'
import { lookUp, rootName, type Direction, type Schema } from './schema/model'
import { alternatives, shapeOf, type Shape } from './schema/shape'

/** Packet key to what differs. */
export type Differences = Record<Direction, Record<string, string>>

/** Says where a value of `sent` would not fit `taken`, or would lose a field; null if it fits. */
function mismatch(sender: Schema, receiver: Schema, sent: Shape, taken: Shape, assumed: Set<string>): string | null {
  const inner = (a: Shape, b: Shape): string | null => mismatch(sender, receiver, a, b, assumed)
  const expand = (schema: Schema, shape: Shape): Shape =>
    shape.kind === 'named' ? shapeOf(lookUp(schema, shape.name)) : shape

  if (sent.kind === 'union') return sent.of.map((each) => inner(each, taken)).find(Boolean) ?? null
  if (sent.kind === 'named' && taken.kind === 'named') {
    // A recursive type fits if all of it fits on the assumption that it does.
    const pair = `${sent.name} ${taken.name}`
    if (assumed.has(pair)) return null
    return mismatch(sender, receiver, expand(sender, sent), expand(receiver, taken), new Set([...assumed, pair]))
  }
  if (taken.kind === 'union' && sent.kind !== 'named') {
    const reasons = alternatives(taken).map((each) => inner(sent, each))
    return reasons.includes(null) ? null : reasons[0]
  }
  if (sent.kind === 'named' && alternatives(taken).some((each) => each.kind === 'named' && !inner(sent, each)))
    return null
  if (sent.kind === 'named' || taken.kind === 'named') return inner(expand(sender, sent), expand(receiver, taken))
  if (sent.kind === 'list' && taken.kind === 'list') return inner(sent.of, taken.of)
  if (sent.kind === 'object' && taken.kind === 'object') {
    const reasons = Object.keys({ ...sent.members, ...taken.members }).map((name) => {
      if (!(name in taken.members)) return `${name} is gone`
      if (!(name in sent.members)) return `${name} is new`
      const reason = inner(sent.members[name], taken.members[name])
      return reason && `${name}: ${reason}`
    })
    return reasons.filter(Boolean).join(', ') || null
  }
  if (sent.kind === 'atom' && taken.kind === 'atom' && sent.source === taken.source) return null
  return `no place for ${sent.kind === 'atom' ? sent.source : `this ${sent.kind}`}`
}

function unreadable(sender: Schema, receiver: Schema, direction: Direction): Record<string, string> {
  const found: Record<string, string> = {}
  for (const packet of sender.packets.filter((each) => each.direction === direction)) {
    const taken = receiver.types.get(rootName(packet))
    if (taken && identity(sender, rootName(packet)) === identity(receiver, rootName(packet))) continue
    const sent = shapeOf(lookUp(sender, rootName(packet)))
    const reason = taken
      ? mismatch(sender, receiver, sent, shapeOf(taken), new Set())
      : `${receiver.release.name} has no such packet`
    if (reason) found[packet.key] = reason
  }
  return found
}

export function differencesBetween(server: Schema, client: Schema): Differences {
  return {
    clientbound: unreadable(server, client, 'clientbound'),
    serverbound: unreadable(client, server, 'serverbound'),
  }
}
