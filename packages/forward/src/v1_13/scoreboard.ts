import { COLOR_NAMES, ProtocolVersion, readLegacyText, step, styleAtEnd } from '@viahost/minecraft'
import type { Compound, Text } from '@viahost/minecraft'

const { v1_12_2, v1_13, v1_16 } = ProtocolVersion

const RENDER_TYPES = { integer: 0, hearts: 1 }
const NO_FORMATTING = 21

type Affixes = Record<'prefix' | 'suffix', Text>

/** The team's colour tints the prefix and the suffix too, so each of their parts must name its own. */
function asComponents(prefix: string, suffix: string, carried: Compound): Affixes {
  const plain = carried.color ? { color: 'white' } : {}
  return { prefix: readLegacyText(prefix, plain, plain), suffix: readLegacyText(suffix, plain, carried) }
}

/**
 * Until 1.16 a client still draws all three as one string. It writes a code only where the style changes, so a suffix
 * in the team's colour would take that of a code in the member's name. The codes as they came draw as they used to.
 */
function asCodes(prefix: string, suffix: string, carried: Compound): Affixes {
  return { prefix: carried.color && !/^§[0-9a-fr]/i.test(prefix) ? `§r${prefix}` : prefix, suffix }
}

/** 1.13 made a scoreboard's strings components. A name has its team's colour, no longer the last one of its prefix. */
export const scoreboard = step(v1_12_2, v1_13, {
  clientbound: {
    scoreboard_objective: (packet) => ({
      ...packet,
      type: packet.type === 'hearts' ? RENDER_TYPES.hearts : RENDER_TYPES.integer,
    }),
    teams({ definition, ...packet }, { client }) {
      if (!definition) return packet
      const { prefix, suffix } = definition
      const carried = styleAtEnd(prefix)
      const affixes = (client.version.olderThan(v1_16) ? asCodes : asComponents)(prefix, suffix, carried)
      const formatting = carried.color ? COLOR_NAMES.indexOf(carried.color as string) : NO_FORMATTING
      return { ...packet, definition: { ...definition, ...affixes, formatting } }
    },
  },
})
