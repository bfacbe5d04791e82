import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_16_4, v1_17 } = ProtocolVersion

const TEXT_PACKETS = { title: 'set_title_text', subtitle: 'set_title_subtitle', action_bar: 'action_bar' } as const

/** 1.17 gave each action on titles a packet of its own. */
export const titles = step(v1_16_4, v1_17, {
  clientbound: {
    title({ action, text = '', times }, { send }) {
      if (action === 'clear' || action === 'reset') return send('clear_titles', { reset: action === 'reset' })
      if (action === 'times') return times ? send('set_title_time', times) : null
      return send(TEXT_PACKETS[action], { text })
    },
  },
})
