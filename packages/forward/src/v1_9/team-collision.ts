import { ProtocolVersion, step, type FromServer } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

/** Holds the player while the server has them in no team. At most 16 characters. */
export const NO_PUSH_TEAM = 'viahost:no_push'
const NO_COLOR = -1

interface State {
  username: string
  /** The server's team that the player is in. */
  team: string | null
}

function joinNoPushTeam({ state, sendAfter }: FromServer<'1.8', '1.9', State>): void {
  state.team = null
  sendAfter('teams', { team: NO_PUSH_TEAM, mode: 'join', players: [state.username] })
}

/** From 1.9 a client lets other entities push its player, unless the player's team forbids it. In 1.8 none did. */
export const teamCollision = step(v1_8, v1_9, {
  state: (): State => ({ username: '', team: null }),
  clientbound: {
    teams({ definition, ...packet }, context) {
      const { state } = context
      const { team, mode, players } = packet
      const named = players?.includes(state.username)
      if (named && mode !== 'leave') state.team = team
      else if (team === state.team && (named || mode === 'remove')) joinNoPushTeam(context)
      return { ...packet, definition: definition && { ...definition, collisionRule: 'never' } }
    },
  },
  watch: {
    clientbound: {
      'login.success': ({ username }, { state }) => void (state.username = username),
      // Each join gives the client an empty scoreboard.
      login(_, { state, sendAfter }) {
        state.team = null
        sendAfter('teams', {
          team: NO_PUSH_TEAM,
          mode: 'add',
          definition: {
            name: '',
            prefix: '',
            suffix: '',
            flags: 0,
            nameTagVisibility: 'always',
            collisionRule: 'never',
            color: NO_COLOR,
          },
          players: [state.username],
        })
      },
    },
  },
})
