import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

/** From 1.9 a command block's screen completes a command that has no slash. A 1.8 server would take it for chat. */
export const commandBlockCompletion = step(v1_8, v1_9, {
  state: () => ({ addedSlashToName: false }),
  serverbound: {
    tab_complete({ text, assumeCommand, lookedAtBlock }, { state }) {
      const lacksSlash = assumeCommand && !text.startsWith('/')
      state.addedSlashToName = lacksSlash && !text.includes(' ')
      return { text: lacksSlash ? `/${text}` : text, lookedAtBlock }
    },
  },
  clientbound: {
    tab_complete: ({ matches }, { state }) => ({
      matches: state.addedSlashToName ? matches.map((match) => match.replace(/^\//, '')) : matches,
    }),
  },
})
