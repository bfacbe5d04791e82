import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_21_7, v1_21_9 } = ProtocolVersion

const TICK_TIME = { type: 0 }
/** A sample comes each tick, and an older server ends a subscription after 200. */
const RENEW_AFTER_SAMPLES = 100

/** From 1.21.9 the debug screen subscribes once. Of its many subscriptions older servers know the tick times. */
export const tickTimes = step(v1_21_7, v1_21_9, {
  state: () => ({ subscribed: false, samples: 0 }),
  serverbound: {
    debug_subscription_request({ subscriptions }, { state, send }) {
      state.subscribed = subscriptions.includes('DedicatedServerTickTime')
      return state.subscribed ? send('debug_sample_subscription', TICK_TIME) : null
    },
  },
  watch: {
    clientbound: {
      debug_sample(_, { state, reply }) {
        if (state.subscribed && ++state.samples % RENEW_AFTER_SAMPLES === 0)
          reply('debug_sample_subscription', TICK_TIME)
      },
    },
  },
})
