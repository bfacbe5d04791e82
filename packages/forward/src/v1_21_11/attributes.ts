import { fullName, type Compound } from '@viahost/minecraft'

export const attributes = (values: Compound): Compound =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [fullName(name), value]))

export const music = (name: string): Compound => ({
  sound: `minecraft:music.${name}`,
  min_delay: 12_000,
  max_delay: 24_000,
})

export const OVERWORLD_MUSIC: Compound = { default: music('game'), creative: music('creative') }
