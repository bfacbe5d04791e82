import { TranslationError } from '@viahost/core'
import { orderedCaptures } from '@viahost/testkit'
import { Leg } from '../leg'
import { ProtocolVersion } from '../versions'
import { CapturedWorld } from './captured-world.fixture'
import { CodecError } from './errors'
import { encodePacket } from './packets'
import { capturedReleases, capturesOf, hex, seeded, versionOf } from './peers.fixture'
import { decode, decodeBody, RawLeg } from './raw-leg.fixture'

const EDGES = ['00', '01', '7f', '80', 'ff', 'ffffffff07', 'ffffffff0f', '7fffffff', '22', '5b', '7b7d'].map(hex)

/** Damages the body of a packet, most often near its start, where its structure is. */
function corrupted(bytes: Buffer, random: (bound: number) => number): Buffer {
  const at = 1 + random(random(2) ? bytes.length : Math.min(bytes.length, 48))
  const patch = random(2) ? EDGES[random(EDGES.length)] : Buffer.of(random(256))
  const [before, after] = [bytes.subarray(0, at), (skipped: number) => bytes.subarray(at + skipped)]
  const overwritten = [before, patch, after(patch.length)]
  return Buffer.concat(
    [[before], [before, after(1)], [before, patch, after(0)], overwritten, overwritten, overwritten][random(6)],
  )
}

/** `accepted`, `refused`, or else what went wrong. */
function outcomeOf(translate: () => unknown): string {
  try {
    translate()
    return 'accepted'
  } catch (error) {
    return error instanceof TranslationError && error.cause instanceof CodecError ? 'refused' : String(error)
  }
}

// Recording a stack for each of thousands of errors would take most of the time.
const { stackTraceLimit } = Error
beforeAll(() => void (Error.stackTraceLimit = 0))
afterAll(() => void (Error.stackTraceLimit = stackTraceLimit))

test.each(capturedReleases())('a corrupted capture of %s is accepted or refused by name', (release) => {
  const leg = new RawLeg(versionOf(release))
  const random = seeded(leg.version.version)
  const outcomes = new Set<string>()
  for (const { bytes } of capturesOf(release)) {
    for (let round = bytes.length > 10_000 ? 1 : 6; round > 0; round--) {
      outcomes.add(outcomeOf(() => decode(leg, corrupted(bytes, random)).encoded()))
    }
  }
  expect([...outcomes].sort()).toEqual(['accepted', 'refused'])
})

test('so is one of 1.20.1 that goes through the canonical values', () => {
  const world = new CapturedWorld()
  const random = seeded(1)
  const outcomes = new Set<string>()
  for (const { bytes } of orderedCaptures()) {
    world.receive(bytes)
    for (let round = bytes.length > 10_000 ? 12 : 40; round > 0; round--) {
      const translate = () => {
        const { packet, fields } = decode(world.server, corrupted(bytes, random))
        encodePacket(packet, fields, world.client)
      }
      outcomes.add(outcomeOf(translate))
    }
  }
  expect([...outcomes].sort()).toEqual(['accepted', 'refused'])
})

test('recipes of no width cannot ask for endless rows', () => {
  // Each claims 16,000 rows, and the padding lets each claim look possible.
  const recipe = `19 ${Buffer.from('minecraft:crafting_shaped').toString('hex')} 00 00 807d 00 00`
  const body = hex(`e807 ${recipe.repeat(1000)} ${'00'.repeat(16_000)}`)
  const read = () => decodeBody(new RawLeg(ProtocolVersion.v1_18), 'clientbound.declare_recipes', body)
  expect(read).toThrow(/recipes.data.ingredients: claims a length of 16000/)
})

describe.each([ProtocolVersion.v1_20_5, ProtocolVersion.v26_1])('in $name, bundles within bundles', (version) => {
  const bundle = version.data.registry('data_component_type')!.idOf('bundle_contents')!.toString(16)
  // One stone, whose count and type are both 1, with one component and one item in that.
  const level = `01 01 01 00 ${bundle} 01`
  // The innermost has custom data that is as deep as NBT may be.
  const innermost = `01 01 01 00 00 0a ${'0a000161'.repeat(511)} ${'00'.repeat(512)}`
  const nested = (depth: number) => hex(`00 00 0000 ${level.repeat(depth)} ${innermost}`)
  const translate = (depth: number) => () =>
    decodeBody(new Leg(version, 'server'), 'clientbound.set_slot', nested(depth)).encoded()

  test('pass at a depth that players reach', () => expect(translate(32)()).toEqual(nested(32)))

  test('end at the limit, and never at the end of the stack', () => {
    expect(translate(100_000)).toThrow('nested more than 128 deep')
    const outcomes = new Set(Array.from({ length: 130 }, (_, depth) => outcomeOf(translate(depth))))
    expect([...outcomes]).toEqual(['accepted', 'refused'])
  })
})

test('an error names the state, the packet and the field', () => {
  const read = (body: string) => () =>
    decodeBody(new RawLeg(ProtocolVersion.v1_8), 'clientbound.update_health', hex(body))
  expect(read('41a00000 80')).toThrow(
    'clientbound update_health failed while decoding from 1.8 (state play) at field food:',
  )
  expect(read('41a00000 14 00000000 ff')).toThrow('(state play): 1 bytes are left over')
})
