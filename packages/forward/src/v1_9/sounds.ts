import { ProtocolVersion, step, type Clientbound, type Vector } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

type Sound = Clientbound<'1.9', 'named_sound_effect'>

/** The first that fits a sound's name is its volume slider. */
const CATEGORIES: [Sound['soundCategory'], RegExp][] = [
  ['record', /^(music_disc|block\.note_block)\./],
  ['music', /^music\./],
  ['weather', /^(weather|entity\.lightning_bolt)\./],
  ['ambient', /^(ambient|entity\.firework_rocket)\./],
  ['block', /^(block|item|entity\.tnt)\.|explode$/],
  ['player', /^entity\.(player|item|experience_orb)\.|^entity\.generic\.(eat|drink)$/],
  [
    'hostile',
    /^entity\.(hostile|blaze|creeper|ender|ghast|\w*guardian|magma|s(ilver|keleton\.|lime|pider)|wither|zombi(?!e_h))/,
  ],
  ['neutral', /^entity\./],
]

/** As many blocks as a player places in the time that a slow server takes to answer. */
export const MAX_PLACEMENTS = 8
const EIGHTHS = 8

function isBeside(sound: Sound, block: Vector): boolean {
  const away = (axis: keyof Vector): number => Math.abs(Math.floor(sound[axis] / EIGHTHS) - block[axis])
  return away('x') + away('y') + away('z') <= 1
}

/** 1.9 has the server choose a sound's category, and the client play the sound of a block that it places. */
export const sounds = step(v1_8, v1_9, {
  state: () => ({ clicked: [] as Vector[] }),
  clientbound: {
    named_sound_effect(packet, { state: { clicked } }) {
      const soundCategory = CATEGORIES.find(([, names]) => names.test(packet.soundName))?.[0] ?? 'master'
      const sound = { ...packet, soundCategory }
      const own = /^block\.\w+\.place$/.test(sound.soundName) ? clicked.findIndex((at) => isBeside(sound, at)) : -1
      if (own < 0) return sound
      clicked.splice(0, own + 1)
      return null
    },
  },
  watch: {
    serverbound: {
      block_place({ location }, { state: { clicked } }) {
        if (clicked.push({ ...location }) > MAX_PLACEMENTS) clicked.shift()
      },
    },
  },
  standIns: { sound_event: { 'block.note_block.soft_bass': 'block.note_block.bass' } },
})
