/** The saved forms of components that choose a mob's or a painting's looks. */
import { fullName } from '../registries/registry'
import { all, entry, holder, identifier, int, optional, ordinal, record, savedAs, type Form } from './form'
import { dye, text } from './parts'

export function variantForms(): Record<string, Form> {
  const named = (mobs: string, kind: string): [string, Form][] =>
    mobs.split(' ').map((mob) => [`${mob}/${kind}`, entry(`${mob}_${kind}`)])
  const patterns = ordinal(
    'kob sunstreak snooper dasher brinely spotty flopper stripey glitter blockfish betty clayfish',
  )
  const painting = record({
    width: int(),
    height: int(),
    assetId: identifier,
    title: optional(text),
    author: optional(text),
  })
  return {
    ...Object.fromEntries(named('wolf pig cow chicken frog cat zombie_nautilus', 'variant')),
    ...Object.fromEntries(named('wolf pig cow chicken cat', 'sound_variant')),
    ...all(
      'wolf/collar cat/collar sheep/color shulker/color tropical_fish/base_color tropical_fish/pattern_color',
      dye,
    ),
    'villager/variant': ordinal('desert jungle plains savanna snow swamp taiga'.replace(/\w+/g, fullName)),
    'fox/variant': ordinal('red snow'),
    'salmon/size': ordinal('small medium large'),
    'parrot/variant': ordinal('red_blue blue green yellow_blue gray'),
    'mooshroom/variant': ordinal('red brown'),
    'horse/variant': ordinal('white creamy chestnut brown black gray dark_brown'),
    'llama/variant': ordinal('creamy white brown gray'),
    'axolotl/variant': ordinal('lucy wild gold cyan blue'),
    'rabbit/variant': savedAs<number, number>(
      ordinal('brown white black white_splotched gold salt evil'),
      (index) => (index === 6 ? 99 : index),
      (id) => Math.min(id, 6),
    ),
    // The low byte is the body's size, and the next one the pattern for that size.
    'tropical_fish/pattern': savedAs<number, number>(
      patterns,
      (index) => Math.floor(index / 6) | ((index % 6) << 8),
      (id) => (id & 255) * 6 + (id >> 8),
    ),
    'painting/variant': holder('painting_variant', painting),
  }
}
