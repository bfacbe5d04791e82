/** In 1.8 a potion's damage value holds its effect in the low four bits, and a bit for each way to alter it. */

const EFFECTS = `- regeneration swiftness fire_resistance poison healing night_vision - weakness strength slowness
  leaping harming water_breathing invisibility -`.split(/\s+/)
const [AWKWARD, STRONG, LONG, DRINKABLE] = [16, 32, 64, 8192]
export const SPLASH = 16_384

const HAS_STRONG_FORM = /^(regeneration|swiftness|poison|healing|strength|leaping|harming)$/
const INSTANT = /^(healing|harming)$/

export function potionOf(damage: number): string {
  const effect = EFFECTS[damage & 15]
  if (effect === '-') {
    const bits = damage & ~SPLASH
    return bits === 0 ? 'water' : bits === AWKWARD ? 'awkward' : bits === STRONG ? 'thick' : 'mundane'
  }
  if (damage & STRONG && HAS_STRONG_FORM.test(effect)) return `strong_${effect}`
  return damage & LONG && !INSTANT.test(effect) ? `long_${effect}` : effect
}

/** A potion that 1.8 lacks is water. */
export function potionDamage(potion: string, isSplash: boolean): number {
  const effect = EFFECTS.indexOf(potion.replace(/^(strong|long)_/, ''))
  if (effect <= 0) {
    const bits = potion === 'awkward' ? AWKWARD : potion === 'thick' ? STRONG : potion === 'mundane' ? DRINKABLE : 0
    return bits | (isSplash ? SPLASH : 0)
  }
  const form = potion.startsWith('strong_') ? STRONG : potion.startsWith('long_') ? LONG : 0
  return effect | form | (isSplash ? SPLASH : DRINKABLE)
}
