import { ProtocolVersion, step, type Serverbound } from '@viahost/minecraft'
import { askServerTree } from '../shared/command-tree'

const { v1_12_2, v1_13 } = ProtocolVersion

/** Plugins and proxies leave some requests unanswered. */
export const ANSWER_TIMEOUT_MS = 1000
/** How often a request that had to wait is tried again. */
export const RETRY_MS = 250

/** Bukkit adds these to one count of spam, takes off 1 each tick, and kicks for a message that brings it past 200. */
const Spam = { request: 10, message: 20 }
/** Leaves room for six messages at once. */
export const MAX_SPAM_FROM_REQUESTS = 80
/** Allows for a server that lags. */
const SLOW_TICK_MS = 65

type Request = Serverbound<'1.13', 'tab_complete'>
type OldRequest = Serverbound<'1.12.2', 'tab_complete'>

/**
 * An old answer does not say which request it is for, and a client now asks at each key. So the server gets one
 * request at a time, and of those that come meanwhile only the last, which alone the client still waits for.
 */
class Requests {
  asked: Request | null = null
  waiting: Request | null = null
  isRetrying = false
  private askedAt = 0
  /** When the server's count of spam will be back at 0. */
  private calmAt = 0

  count(spam: number): void {
    this.calmAt = Math.max(this.calmAt, Date.now()) + spam * SLOW_TICK_MS
  }

  /** The request that may go to the server now. */
  next(): OldRequest | null {
    if (!this.waiting || (this.asked && Date.now() - this.askedAt < ANSWER_TIMEOUT_MS)) return null
    if ((this.calmAt - Date.now()) / SLOW_TICK_MS + Spam.request > MAX_SPAM_FROM_REQUESTS) return null
    this.count(Spam.request)
    this.asked = this.waiting
    this.waiting = null
    this.askedAt = Date.now()
    return { text: `/${this.asked.text}`, assumeCommand: false }
  }
}

/** 1.13 completes commands from a tree that the server declares. This one leaves every line to the server. */
export const commandSuggestions = step(v1_12_2, v1_13, {
  state: () => new Requests(),
  serverbound: {
    tab_complete(request, { state, send, every }) {
      state.waiting = request
      const next = state.next()
      if (next || state.isRetrying) return next
      state.isRetrying = true
      every(RETRY_MS, () => {
        const delayed = state.next()
        if (delayed) send('tab_complete', delayed)
      })
      return null
    },
  },
  clientbound: {
    tab_complete({ matches }, { state, reply }) {
      const { asked } = state
      state.asked = null
      const next = state.next()
      if (next) return reply('tab_complete', next)
      if (!asked) return null
      // Each match replaces the last word. The name of a command comes with the slash.
      const start = asked.text.lastIndexOf(' ') + 1
      return {
        transactionId: asked.transactionId,
        start,
        length: asked.text.length - start,
        matches: matches.map((match) => ({ match: start === 0 ? match.replace(/^\//, '') : match })),
      }
    },
  },
  watch: {
    clientbound: {
      login(_, { state, sendAfter }) {
        state.asked = state.waiting = null
        sendAfter('declare_commands', askServerTree())
      },
    },
    serverbound: {
      chat(_, { state }) {
        state.waiting = null
        state.count(Spam.message)
      },
    },
  },
})
