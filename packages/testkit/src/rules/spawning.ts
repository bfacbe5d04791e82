import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'

const KEEPS_ENTITY_DATA = 2
const HEALTH_INDEX = 9

export const loadingScreen: RuleSet = ({ protocol, model, report }) => {
  const waitsForEvent = protocol >= V.v1_20_3
  let loading = false
  let dead = false
  let respawnedDead = false
  const setHealth = (health: number): void => {
    dead = health <= 0
    if (!dead) respawnedDead = false
  }
  return {
    received: {
      'play.login'() {
        loading = true
        setHealth(20)
      },
      respawn({ copyMetadata }) {
        loading ||= waitsForEvent || model.levelIsNew
        if (protocol >= V.v1_21_2 && copyMetadata & KEEPS_ENTITY_DATA) respawnedDead = dead
        else setHealth(20)
      },
      game_state_change({ reason }) {
        if (reason === 'level_chunks_load_start') loading = false
      },
      spawn_position() {
        if (!waitsForEvent) loading = false
      },
      update_health: ({ health }) => setHealth(health),
      entity_metadata({ entityId, metadata }) {
        if (entityId !== model.playerId) return
        for (const { key, value } of metadata) if (key === HEALTH_INDEX) setHealth(value)
      },
    },
    finish() {
      if (loading && waitsForEvent) report(22, 'the loading screen still waits for game event 13')
      if (loading && !waitsForEvent) report(23, 'the loading screen still waits for the spawn position')
      if (respawnedDead) report(26, 'the respawn kept the entity data of a dead player, and no health followed')
    },
  }
}

export const playerLoaded: RuleSet = ({ protocol, report }) => {
  let owed = false
  const expect = (): boolean => (owed = protocol >= V.v1_21_4)
  return {
    sent: { 'play.login': expect, respawn: expect },
    received: { player_loaded: () => (owed = false) },
    finish() {
      if (owed) report(24, 'player_loaded did not follow the latest join or respawn')
    },
  }
}
