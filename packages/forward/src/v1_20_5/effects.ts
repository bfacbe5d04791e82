import { ProtocolVersion, step, type FromServer } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

type Context = FromServer<'1.20.3', '1.20.5', { jump: number }>

const BLENDS_IN = 0x08
const USUAL_JUMP = Math.fround(0.42)
const JUMP_PER_LEVEL = 0.1
/** Any amplifier outside 0 to 2 all but stops digging. */
const FULL_FATIGUE = 3
/** At the lowest amplifier that is left, these would do the opposite of what was meant. */
const BOOSTS = ['jump_boost', 'haste']

function setJump(value: number, { state, server, sendAfter }: Context): void {
  if (value === state.jump) return
  state.jump = value
  const properties = [{ key: 'jump_strength', value, modifiers: [] }]
  sendAfter('entity_update_attributes', { entityId: server.playerId, properties })
}

const restoreJump = (_: object, context: Context): void => setJump(USUAL_JUMP, context)

/** The amplifier was a signed byte, and can no longer be negative. Plugins use that to forbid jumping and digging. */
export const effects = step(v1_20_3, v1_20_5, {
  state: () => ({ jump: USUAL_JUMP }),
  clientbound: {
    entity_effect(effect, context) {
      const { entityId, effectId, amplifier } = effect
      const flags = effect.factorCodec ? effect.flags | BLENDS_IN : effect.flags
      if (effectId === 'jump_boost' && entityId === context.server.playerId)
        setJump(Math.max(USUAL_JUMP + JUMP_PER_LEVEL * Math.min(amplifier + 1, 0), 0), context)
      if (amplifier >= 0) return { ...effect, flags }
      if (BOOSTS.includes(effectId)) return context.send('remove_entity_effect', { entityId, effectId })
      return { ...effect, flags, amplifier: effectId === 'mining_fatigue' ? FULL_FATIGUE : 0 }
    },
  },
  watch: {
    clientbound: {
      login: restoreJump,
      respawn: restoreJump,
      remove_entity_effect({ entityId, effectId }, context) {
        if (effectId === 'jump_boost' && entityId === context.server.playerId) setJump(USUAL_JUMP, context)
      },
    },
  },
})
