import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

/** Of teams, and of their members together. Far above a scoreboard that a client can still draw. */
export const MAX_TEAM_ENTRIES = 262_144

/** From 1.20.5 a client disconnects when told to remove a player from a team that they are not in. */
export const teams = step(v1_20_3, v1_20_5, {
  state: () => ({ teams: new Set<string>(), teamByMember: new Map<string, string>() }),
  clientbound: {
    teams(packet, { state: { teams, teamByMember } }) {
      const { team, mode, players = [] } = packet
      if (mode === 'leave') {
        return {
          ...packet,
          players: players.filter((member) => teamByMember.get(member) === team && teamByMember.delete(member)),
        }
      }
      if (mode === 'add') teams.add(team)
      if (mode === 'remove' && teams.delete(team)) {
        for (const [member, itsTeam] of teamByMember) if (itsTeam === team) teamByMember.delete(member)
      }
      if (teams.has(team)) for (const member of players) teamByMember.set(member, team)
      if (teams.size + teamByMember.size > MAX_TEAM_ENTRIES)
        throw new Error(`more than ${MAX_TEAM_ENTRIES} teams and members exist`)
      return packet
    },
  },
  watch: {
    clientbound: {
      // Teams outlive a join packet, but not configuration.
      start_configuration(_, { state }) {
        state.teams.clear()
        state.teamByMember.clear()
      },
    },
  },
})
