import { drop } from '@viahost/core'
import { ProtocolVersion, step, packColor, type Clientbound } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

type Recipe = Clientbound<'1.20.5', 'declare_recipes'>['recipes'][number]

/** A transferred client asks for 3. */
const LOGIN_INTENT = 2
const AMBIENT_ALPHA = 0.15
const Growth = { boneMeal: 1505, silent: 2005, silentNow: 2011 }
const USUAL_SPARKLES = 15
const NO_COOKIES = drop('older servers never ask for a cookie')

/** These took their colour from their velocity, which the packet gives outright when its amount is 0. */
function swirlColor({
  particleId,
  amount,
  velocityOffset: speed,
  offsetX,
  offsetY,
  offsetZ,
}: Clientbound<'1.20.3', 'world_particles'>): number {
  const [red, green, blue] = [offsetX, offsetY, offsetZ].map(
    (offset) => (amount === 0 ? offset : Math.random()) * speed,
  )
  return packColor(red, green, blue, particleId === 'entity_effect' ? 1 : AMBIENT_ALPHA)
}

export const packets = step(v1_20_3, v1_20_5, {
  clientbound: {
    'login.encryption_begin': (packet) => ({ ...packet, shouldAuthenticate: true }),
    // Older clients logged an error in handling a packet, and played on.
    'login.success': (packet) => ({ ...packet, strictErrorHandling: false }),
    world_particles(packet) {
      const { particleId: type, data } = packet
      return {
        ...packet,
        particle: { type, data: type.endsWith('entity_effect') ? { color: swirlColor(packet) } : data },
      }
    },
    // A count of 0 used to mean the usual number of sparkles.
    world_event(packet) {
      if (packet.effectId !== Growth.boneMeal && packet.effectId !== Growth.silent) return packet
      const effectId = packet.effectId === Growth.silent ? Growth.silentNow : packet.effectId
      return { ...packet, effectId, data: packet.data || USUAL_SPARKLES }
    },
    // Recipe types go by id now.
    declare_recipes: ({ recipes }) => ({
      recipes: recipes.filter(({ type }) => type !== 'minecraft:crafting_special_banneraddpattern') as Recipe[],
    }),
  },
  serverbound: {
    'handshaking.set_protocol': (packet) => ({ ...packet, nextState: Math.min(packet.nextState, LOGIN_INTENT) }),
    'login.cookie_response': NO_COOKIES,
    'configuration.cookie_response': NO_COOKIES,
    cookie_response: NO_COOKIES,
    debug_sample_subscription: drop('older servers do not report tick times'),
  },
  standIns: { particle_type: { ambient_entity_effect: 'entity_effect', gust_dust: 'small_gust' } },
})
