/** Swords stopped blocking in 1.9. From 1.21.4 a component can make them do it again; before that, only a shield can. */
import { ProtocolVersion, withComponents, type Components, type Leg } from '@viahost/minecraft'
import { plainItem } from '../shared/equipment'
import type { Slot } from '../shared/inventory'

const BLOCKING_ANIMATION = 3
const SHIELD = plainItem('shield')

/** Lasts the hour that a block could. */
const BLOCKS: Components = {
  consumable: {
    consumeSeconds: 3600,
    animation: BLOCKING_ANIMATION,
    sound: 'entity.generic.eat',
    hasConsumeParticles: false,
    onConsumeEffects: [],
  },
}

const isSword = (item: Slot): boolean => item?.type.endsWith('_sword') ?? false
const needsShield = (client: Leg): boolean => client.version.olderThan(ProtocolVersion.v1_21_4)

export function ableToBlock(item: Slot, client: Leg): Slot {
  return item && isSword(item) && !needsShield(client) ? withComponents(item, BLOCKS) : item
}

/** The shield is there before the click, so that the client raises it with no delay. */
export function offHandFor(held: Slot, client: Leg): Slot {
  return isSword(held) && needsShield(client) ? SHIELD : undefined
}
