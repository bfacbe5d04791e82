import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

const KEEPS_ENTITY_DATA = 2
const HEALTH_INDEX = 9

export const loadingScreen: RuleSet = ({ protocol, model, report }) => {
  const waitsForEvent = protocol >= V.v1_20_3
  const waitsForSpawn = protocol >= V.v1_19_3 && !waitsForEvent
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
        if (waitsForSpawn) loading = false
      },
      position() {
        if (protocol < V.v1_19_3) loading = false
      },
      update_health: ({ health }) => setHealth(health),
      entity_metadata({ entityId, metadata }) {
        if (entityId !== model.playerId || protocol < V.v1_21_2) return
        for (const { key, value } of metadata) if (key === HEALTH_INDEX) setHealth(value)
      },
    },
    finish() {
      if (loading && waitsForEvent) report(22, 'the loading screen still waits for game event 13')
      else if (loading) report(23, `the loading screen still waits for the ${waitsForSpawn ? 'spawn ' : ''}position`)
      if (respawnedDead) report(26, 'the respawn kept the entity data of a dead player, and no health followed')
    },
  }
}

/** Through 1.15.2 a respawn in the same dimension keeps the level, so another seed or level type shows a mistake. */
export const worldChanges: RuleSet = ({ protocol, model, report }) => {
  if (protocol >= V.v1_16) return {}
  let world = ''
  const enter = ({ levelType, hashedSeed }: Params): void => {
    const entered = `${levelType} ${hashedSeed}`
    if (!model.levelIsNew && entered !== world) report(25, 'another world of the same dimension keeps the old chunks')
    world = entered
  }
  return { received: { 'play.login': enter, respawn: enter } }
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
