import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_2, v1_20_3 } = ProtocolVersion

/** Of objectives and teams together. Far above a scoreboard that a client can still draw. */
export const MAX_SCOREBOARD_NAMES = 262_144

const ADD = 0
const REMOVE = 1

class Names {
  readonly objectives = new Set<string>()
  readonly teams = new Set<string>()

  add(kind: 'objectives' | 'teams', name: string): void {
    this[kind].add(name)
    if (this.objectives.size + this.teams.size > MAX_SCOREBOARD_NAMES)
      throw new Error(`more than ${MAX_SCOREBOARD_NAMES} objectives and teams exist`)
  }

  clear(): void {
    this.objectives.clear()
    this.teams.clear()
  }
}

/**
 * A join packet used to empty the scoreboard, which proxies rely on; now only configuring does. And an objective that
 * is added twice, which older clients passed over, ends the connection of later ones.
 */
export const scoreboard = step(v1_20_2, v1_20_3, {
  state: () => new Names(),
  clientbound: {
    // Number formats are optional.
    scoreboard_objective(packet, { state }) {
      const { name, action } = packet
      if (action === ADD && state.objectives.has(name)) return null
      if (action === ADD) state.add('objectives', name)
      if (action === REMOVE) state.objectives.delete(name)
      return packet
    },
  },
  watch: {
    clientbound: {
      teams({ team, mode }, { state }) {
        if (mode === 'add') state.add('teams', team)
        if (mode === 'remove') state.teams.delete(team)
      },
      start_configuration: (_, { state }) => state.clear(),
      login(_, { state, send }) {
        for (const name of state.objectives) send('scoreboard_objective', { name, action: REMOVE })
        for (const team of state.teams) send('teams', { team, mode: 'remove' })
        state.clear()
      },
    },
  },
})
