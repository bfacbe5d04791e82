import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Packet, Params } from '../schema/codec'

const NOT_ATTACKABLE = ['item', 'experience_orb', 'arrow', 'spectral_arrow', 'trident']
const ATTACK = 1
const LAST_DIGGING_STATUS = 2

/** The number under which the client predicted a block change, if the packet is a dig, a place or a use. */
export function sequenceOf({ name, params }: Pick<Packet, 'name' | 'params'>): number | undefined {
  const predicts = name === 'block_dig' ? params.status <= LAST_DIGGING_STATUS : /^(block_place|use_item)$/.test(name)
  return predicts ? (params.sequence ?? 0) : undefined
}

export const clientActions: RuleSet = ({ protocol, model, report }) => {
  if (protocol < V.v1_19) return {}
  let predicted = 0
  const enterLevel = (): void => {
    if (model.levelIsNew) predicted = 0
  }
  return {
    sent: { '*': (_, packet) => (predicted = Math.max(predicted, sequenceOf(packet) ?? 0)) },
    received: {
      'play.login': enterLevel,
      respawn: enterLevel,
      acknowledge_player_digging({ sequenceId }) {
        if (sequenceId >= predicted) predicted = 0
      },
    },
    finish() {
      if (predicted > 0) report(52, `sequence ${predicted} was not acknowledged`)
    },
  }
}

export const serverActions: RuleSet = ({ model, report }) => {
  const attack = (entityId: number): void => {
    const type = model.entities.get(entityId)
    if (entityId === model.playerId) report(53, 'the player attacked themself')
    else if (type && NOT_ATTACKABLE.includes(type)) report(53, `the player attacked ${type} ${entityId}`)
  }
  return {
    received: {
      '*'(_, packet) {
        if ((sequenceOf(packet) ?? 0) < 0) report(52, 'the sequence number is negative')
      },
      use_entity: ({ target, mouse }: Params) => mouse === ATTACK && attack(target),
      attack: ({ entityId }) => attack(entityId),
    },
  }
}
