import { isChatText } from '../game/names'
import { toBigInt } from '../game/nbt'
import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

export const LAST_SEEN_WINDOW = 20
const MAX_PENDING_MESSAGES = 4096
const SIGNATURE_CACHE_SIZE = 128

/** Java's hash of a list of byte arrays, cut to a byte. 0 is kept for "do not check". */
export function lastSeenChecksum(signatures: readonly Buffer[]): number {
  const combine = (hash: number, next: number): number => (Math.imul(hash, 31) + next) | 0
  return signatures.map((bytes) => Int8Array.from(bytes).reduce(combine, 1)).reduce(combine, 1) & 0xff || 1
}

export const clientChat: RuleSet = ({ protocol, model, report }) => {
  if (protocol < V.v1_19_3) return {}
  let nextIndex = 0
  const cached = new Set<string>()
  /** An id is one more than a place in the cache of signatures, or 0 before a whole signature. */
  const checkCached = ({ id }: Params): void => {
    if (id < 0 || id > Math.min(cached.size, SIGNATURE_CACHE_SIZE)) report(60, `cached signature ${id - 1} is unknown`)
  }
  return {
    received: {
      'play.login'() {
        nextIndex = 0
        cached.clear()
      },
      hide_message: checkCached,
      player_chat(params) {
        const { globalIndex, senderUuid, previousMessages } = params
        if (protocol >= V.v1_21_5 && globalIndex !== nextIndex) {
          report(60, `a message has index ${globalIndex}, the client awaits ${nextIndex}`)
        }
        nextIndex++
        if (!model.tabList.has(senderUuid)) report(60, `sender ${senderUuid} is not in the tab list`)
        previousMessages.forEach(checkCached)
        for (const { signature } of [params, ...previousMessages]) if (signature) cached.add(signature.toString('hex'))
      },
    },
  }
}

export const serverChat: RuleSet = ({ protocol, report }) => {
  /** The window that the client last reported, and after it every signed message since. */
  let tracked: ({ signature: Buffer; acknowledged: boolean } | undefined)[] = []
  let latestTimestamp = 0n
  const reset = (): unknown => (tracked = Array.from({ length: LAST_SEEN_WINDOW }))
  reset()

  const advance = (offset: number): void => {
    const available = tracked.length - LAST_SEEN_WINDOW
    if (offset < 0 || offset > available) report(60, `${offset} messages are acknowledged, ${available} are pending`)
    else tracked.splice(0, offset)
  }
  const checkWindow = (bits: number, checksum = 0): void => {
    if (bits >> LAST_SEEN_WINDOW) report(60, `over ${LAST_SEEN_WINDOW} messages are marked as seen`)
    const seen: Buffer[] = []
    tracked.slice(0, LAST_SEEN_WINDOW).forEach((message, index) => {
      if (!((bits >> index) & 1)) {
        if (message?.acknowledged) report(60, `place ${index} of the window was seen before, and now is not`)
        tracked[index] = undefined
      } else if (message) {
        message.acknowledged = true
        seen.push(message.signature)
      } else report(60, `place ${index} of the window is marked as seen, but holds no message`)
    })
    const expected = lastSeenChecksum(seen)
    if (checksum !== 0 && (checksum & 0xff) !== expected) report(60, `the checksum is ${checksum}, not ${expected}`)
  }
  const chat = ({ message, command, timestamp, offset, messageCount, acknowledged, checksum }: Params): void => {
    if (!isChatText(message ?? command)) report(58, 'the text has characters that are illegal in chat')
    if (timestamp === undefined) return
    if (protocol < V.v1_20_5 && toBigInt(timestamp) < latestTimestamp) report(60, 'the timestamp went backwards')
    latestTimestamp = toBigInt(timestamp)
    if (!acknowledged) return
    advance(offset ?? messageCount)
    checkWindow(acknowledged.readUIntLE(0, 3), checksum)
  }
  return {
    sent: {
      finish_configuration: reset,
      player_chat({ signature }) {
        if (protocol < V.v1_19_3 || !signature || tracked.at(-1)?.signature.equals(signature)) return
        if (tracked.push({ signature, acknowledged: false }) === MAX_PENDING_MESSAGES + 1) {
          report(60, `over ${MAX_PENDING_MESSAGES} messages await acknowledgement`)
        }
      },
    },
    received: {
      chat,
      chat_message: chat,
      chat_command: chat,
      chat_command_signed: chat,
      message_acknowledgement: ({ count = 0 }) => advance(count),
    },
  }
}
