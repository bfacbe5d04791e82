/** Enums whose unknown values the game takes for a default, so that a plugin's stray value must not cost a kick. */
import type { Range } from '../releases'
import { retypeEach, type Correction } from '../schema/correct'

function lenient(versions: Range, path: string, fallback: string, added: Record<number, string> = {}): Correction {
  return retypeEach(versions, path, (old) => {
    if (old.kind !== 'enum') throw new Error(`${path} is not an enum`)
    return { ...old, names: { ...old.names, ...added }, fallback }
  })
}

export const leniencyCorrections: Correction[] = [
  // Clients ignore an event that they do not know.
  lenient('1.8..', 'clientbound.game_state_change.reason', 'unknown', { 255: 'unknown' }),
  lenient('1.8..', 'clientbound.difficulty.difficulty', 'peaceful'),
  lenient('1.16.2..1.20', 'clientbound.login.gamemode', 'survival'),
  lenient('1.8..1.20', 'clientbound.respawn.gamemode', 'survival'),
  lenient('1.20.2..', 'SpawnInfo.gamemode', 'survival'),
  lenient('1.21.5..', 'clientbound.teams.definition.nameTagVisibility', 'always'),
  lenient('1.21.5..', 'clientbound.teams.definition.collisionRule', 'always'),
  lenient('1.21..', 'ServerLinkType', 'bug_report'),
]
