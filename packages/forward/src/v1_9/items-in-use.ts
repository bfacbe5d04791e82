import { ProtocolVersion, step, type Entity, type FromServer } from '@viahost/minecraft'
import { byteField, hasBit, perEntity } from '../shared/entity-state'
import type { Slot } from '../shared/inventory'
import { offHandFor } from './sword-blocking'

const { v1_8, v1_9 } = ProtocolVersion

const USING_ITEM = 0x10
/** On fire, crouching, sprinting and invisible; the bits above now mean glowing and gliding. */
const KEPT_FLAGS = 0x2b
const Raised = { none: 0, mainHand: 1, offHand: 3 }
const Hand = { main: 0, off: 1 }

const handsOf = perEntity((): { inUse: boolean; shield?: Slot; raised: number } => ({
  inUse: false,
  raised: Raised.none,
}))

type Context = FromServer<'1.8', '1.9'>

/** A 1.8 client decided this for its own player. */
const isOtherPlayer = ({ id, type }: Entity, { server }: Context): boolean =>
  type === 'player' && id !== server.playerId

function show(player: Entity, { sendAfter }: Context): void {
  const hands = handsOf(player)
  const raised = !hands.inUse ? Raised.none : hands.shield ? Raised.offHand : Raised.mainHand
  if (raised === hands.raised) return
  const entityId = player.id
  const raise = (flags: number): void =>
    sendAfter('entity_metadata', { entityId, metadata: [byteField('living_entity_flags', flags)] })
  // A client looks at what the hand holds only as the hand goes up.
  if (hands.raised !== Raised.none) raise(Raised.none)
  if (hands.raised === Raised.offHand) sendAfter('entity_equipment', { entityId, slot: Hand.off, item: undefined })
  if (raised === Raised.offHand) sendAfter('entity_equipment', { entityId, slot: Hand.off, item: hands.shield })
  if (raised !== Raised.none) raise(raised)
  hands.raised = raised
}

/** Shows others eating, aiming and blocking, the last with a shield where the client's swords cannot. */
export const itemsInUse = step(v1_8, v1_9, {
  entityData: {
    shared_flags(datum, entity, context) {
      if (isOtherPlayer(entity, context)) {
        handsOf(entity).inUse = hasBit(datum, USING_ITEM)
        show(entity, context)
      }
      return [byteField(datum.name, Number(datum.value) & KEPT_FLAGS)]
    },
  },
  watch: {
    clientbound: {
      entity_equipment({ entityId, slot, item }, context) {
        const entity = context.server.entities.get(entityId)
        if (slot !== Hand.main || !entity || !isOtherPlayer(entity, context)) return
        handsOf(entity).shield = offHandFor(item, context.client)
        show(entity, context)
      },
    },
  },
})
