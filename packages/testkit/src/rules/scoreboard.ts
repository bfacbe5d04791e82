import { quote } from '../game/names'
import { toPlain } from '../game/nbt'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'
import { handlerExceptions } from './exceptions'
import { checkText } from './fields'
import { style, text } from './text'

const TEAM_MODES = ['add', 'remove', 'change', 'join', 'leave']
const STYLED_NUMBERS = 1

export const numberFormats: RuleSet = (court) => {
  const check = ({ number_format: format, styling }: Params): void =>
    styling && checkText(court, format === STYLED_NUMBERS ? style : text, toPlain(styling), 'styling')
  return { received: { scoreboard_objective: check, scoreboard_score: check } }
}

export const scoreboard: RuleSet = (court) => {
  const exceptions = handlerExceptions(court)
  const teams = new Set<string>()
  const teamOfPlayer = new Map<string, string>()
  const objectives = new Set<string>()
  const changeTeam = ({ team, mode: rawMode, players = [] }: Params): void => {
    const mode = TEAM_MODES[rawMode] ?? rawMode
    if (mode === 'add') teams.add(team)
    // The client logs and skips a packet for an unknown team.
    if (!teams.has(team)) return
    for (const player of players) {
      if (mode !== 'leave') teamOfPlayer.set(player, team)
      else if (teamOfPlayer.get(player) === team) teamOfPlayer.delete(player)
      else exceptions.report(59, `${quote(player)} leaves team ${quote(team)} without being in it`)
    }
    if (mode !== 'remove') return
    teams.delete(team)
    for (const [player, theirs] of teamOfPlayer) if (theirs === team) teamOfPlayer.delete(player)
  }
  return {
    received: {
      'login.success': exceptions.readLoginSuccess,
      start_configuration: () => [teams, teamOfPlayer, objectives].forEach((known) => known.clear()),
      scoreboard_objective({ name, action }) {
        if (action === 0 && objectives.has(name)) exceptions.report(10, `objective ${quote(name)} exists already`)
        if (action === 0) objectives.add(name)
        if (action === 1) objectives.delete(name)
      },
      teams: changeTeam,
      scoreboard_team: changeTeam,
    },
  }
}
