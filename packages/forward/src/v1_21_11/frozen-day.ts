/** Stops the tracks of the day's timeline at one time, which is what a dimension's `fixed_time` did. */
import { asList, asNumber, float, NbtNumber, type Compound, type Tag } from '@viahost/minecraft'

export const TICKS_PER_DAY = 24_000
const NOON = 6000

export function constantTrack({ modifier }: Compound, value: Tag): Compound {
  return { modifier, keyframes: [{ ticks: 0, value }] }
}

/** Degrees since noon. The sun lingers by day and hurries by night. */
function sunAngle(time: number): number {
  const sinceNoon = ((time - NOON + TICKS_PER_DAY) % TICKS_PER_DAY) / TICKS_PER_DAY
  return 120 * (2 * sinceNoon + 0.5 - Math.cos(sinceNoon * Math.PI) / 2)
}

/** A colour is an int, or hexadecimal digits behind a `#`. */
function blendColors(from: string | number, to: string | number, share: number): Tag {
  const [start, end] = [from, to].map((color) => (typeof color === 'string' ? parseInt(color.slice(1), 16) : color))
  const channel = (shift: number): number =>
    Math.round(((start >>> shift) & 0xff) * (1 - share) + ((end >>> shift) & 0xff) * share) << shift
  const argb = channel(24) | channel(16) | channel(8) | channel(0)
  return typeof from === 'string' ? `#${(argb >>> 0).toString(16).padStart(from.length - 1, '0')}` : argb
}

function valueAt(track: Compound, time: number): Tag {
  const frames = (asList(track.keyframes) as Compound[]).map(({ ticks, value }) => ({ ticks: Number(ticks), value }))
  const index = frames.findLastIndex(({ ticks }) => ticks <= time)
  // The day wraps around, so its last frame also comes before its first.
  const [from, to] = [frames.at(index) as (typeof frames)[0], frames[(index + 1) % frames.length]]
  const since = (ticks: number): number => (ticks - from.ticks + TICKS_PER_DAY) % TICKS_PER_DAY
  const share = since(time) / (since(to.ticks) || 1)
  if (!(from.value instanceof NbtNumber)) return blendColors(from.value as string, to.value as string, share)
  if (from.value.type === 'byte') return from.value
  return float(from.value.value * (1 - share) + (asNumber(to.value) as number) * share)
}

export function frozenTracks(tracks: Compound, time: number): Compound {
  return Object.fromEntries(
    Object.entries(tracks as Record<string, Compound>).map(([name, track]) => {
      const angle = name.endsWith('_angle') && float(sunAngle(time) + (name.endsWith('moon_angle') ? 180 : 0))
      return [name, constantTrack(track, angle || valueAt(track, time))]
    }),
  )
}
