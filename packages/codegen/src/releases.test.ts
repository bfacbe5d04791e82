import { releaseNamed, releases, within } from './releases'

test('each release has the files of its own protocol, except 1.14.2, which changed no packet', () => {
  const borrowing = releases.filter(({ protocol, files }) => files.version.version !== protocol)
  expect(borrowing.map(({ name, files }) => [name, files.version.version])).toEqual([['1.14.2', 480]])
  expect(releases).toHaveLength(49)
})

test('a range includes both of its ends', () => {
  const ranges = ['1.9', '..1.9', '1.9..', '1.8..1.10', '..', '..1.8', '1.9.1..', '1.10']
  expect(ranges.filter((range) => within(releaseNamed('1.9'), range))).toEqual(ranges.slice(0, 5))
})
