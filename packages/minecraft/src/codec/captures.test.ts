import { capturedReleases, capturesOf, versionOf } from './peers.fixture'
import { decode, RawLeg } from './raw-leg.fixture'

const COUNTS = {
  '1.8.8': 196,
  '1.9.4': 190,
  '1.10.2': 190,
  '1.11.2': 193,
  '1.12.2': 201,
  '1.13.2': 210,
  '1.14.4': 216,
  '1.15.2': 217,
  '1.16.5': 207,
  '1.17.1': 224,
  '1.18.2': 215,
  '1.19': 212,
  '1.19.2': 219,
  '1.19.3': 216,
  '1.19.4': 229,
  '1.20.1': 223,
}

test('every captured version is checked', () => expect(capturedReleases().sort()).toEqual(Object.keys(COUNTS).sort()))

test.each(Object.entries(COUNTS))(
  'the captures of %s decode to their last byte and encode the same',
  (release, count) => {
    const leg = new RawLeg(versionOf(release))
    const outcomes = capturesOf(release).map(({ file, name, bytes }) => {
      const { packet, encoded } = decode(leg, bytes)
      if (packet.name !== (name === 'update_attributes' ? 'entity_update_attributes' : name))
        return `${file} is taken for ${packet.name}`
      return encoded().equals(bytes) ? 'same' : `${file} differs`
    })
    expect(outcomes.filter((outcome) => outcome !== 'same')).toEqual([])
    expect(outcomes).toHaveLength(count)
  },
)
