import type { ValueCodec } from './value-codec'

/** A sound that travels by name. One that no registry has may come from a resource pack, and keeps its name. */
export const soundName: ValueCodec<string, string> = {
  decode: (name, leg) => leg.findRegistry('sound_event')?.recognize(name) ?? name,
  encode: (name, leg) => leg.registry('sound_event').spell(leg.resolve('sound_event', name) ?? name),
}

const NORMAL_PITCH = 63

/** Until 1.10 a pitch was one byte. */
export const bytePitch: ValueCodec<number, number> = {
  decode: (pitch) => pitch / NORMAL_PITCH,
  encode: (pitch) => Math.max(0, Math.min(255, Math.round(pitch * NORMAL_PITCH))),
  same: () => true,
}
