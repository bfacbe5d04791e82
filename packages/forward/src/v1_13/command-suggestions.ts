import { ProtocolVersion, step, type Serverbound } from '@viahost/minecraft'
import { askServerTree } from '../shared/command-tree'

const { v1_12_2, v1_13 } = ProtocolVersion

/** Plugins and proxies leave some requests unanswered. */
export const ANSWER_TIMEOUT_MS = 1000

type Request = Serverbound<'1.13', 'tab_complete'>
type OldRequest = Serverbound<'1.12.2', 'tab_complete'>

/**
 * An old answer does not say which request it is for, and a client now asks at each key. So the server gets one
 * request at a time, and of those that come meanwhile only the last, which alone the client still waits for.
 */
class Requests {
  asked: Request | null = null
  waiting: Request | null = null
  private askedAt = 0

  /** The request that may go to the server now. */
  next(): OldRequest | null {
    if (!this.waiting || (this.asked && Date.now() - this.askedAt < ANSWER_TIMEOUT_MS)) return null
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
    tab_complete(request, { state }) {
      state.waiting = request
      return state.next()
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
      // It comes each second, which is clock enough for the time-out.
      update_time(_, { state, reply }) {
        const next = state.next()
        if (next) reply('tab_complete', next)
      },
    },
  },
})
