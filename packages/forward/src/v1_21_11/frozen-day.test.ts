import { asNumber, byte, float } from '@viahost/minecraft'
import { frozenTracks } from './frozen-day'

function frozen(name: string, first, second, time: number) {
  const keyframes = [
    { ticks: 6000, value: first },
    { ticks: 12_000, value: second },
  ]
  const track: any = frozenTracks({ [name]: { keyframes } }, time)[name]
  expect(track.keyframes).toHaveLength(1)
  return asNumber(track.keyframes[0].value) ?? track.keyframes[0].value
}

it('blends numbers and colours between frames, also across midnight', () => {
  expect([9000, 21_000, 1500].map((time) => frozen('level', float(0), float(16), time))).toEqual([8, 8, 4])
  expect(frozen('color', '#000010', '#0200f0', 9000)).toBe('#010080')
  expect(frozen('color', '#ff000000', '#01000000', 9000)).toBe('#80000000')
  expect(frozen('color', -1, 0xff010101 | 0, 9000)).toBe(0xff808080 | 0)
})

it('holds a switch until its next frame', () => {
  expect([11_999, 12_000, 100].map((time) => frozen('on', byte(1), byte(0), time))).toEqual([1, 0, 0])
})

it('puts the sun where it stood at that time, and the moon opposite', () => {
  const angle = (name: string, time: number) => frozen(name, float(0), float(0), time)
  expect(angle('sun_angle', 6000)).toBe(0)
  expect(angle('sun_angle', 18_000)).toBeCloseTo(180)
  // It touches the horizon well after the day's middle.
  expect(angle('sun_angle', 12_785)).toBeCloseTo(90, 0)
  expect(angle('moon_angle', 6000)).toBe(180)
})
