import { releaseNamed, releases, within } from '../releases'
import { keySpans } from './translation-keys'

const spans = keySpans()
const languageOf = (name: string): Record<string, string> => (releaseNamed(name).files as any).language

test('a key ends either in one of 1.20 or in words that no later key can override', () => {
  const [last, newest] = [languageOf('1.20'), languageOf('26.1')]
  const faulty = spans.filter(([, , , canonical, fallback]) =>
    fallback === undefined ? !(canonical in last) : canonical in newest || /%[\d$.]*[df]/.test(fallback),
  )
  expect(faulty).toEqual([])
})

test('every message and name of every older release is accounted for', () => {
  const last = languageOf('1.20')
  for (const release of releases.filter((each) => within(each, '1.8..1.19.4'))) {
    const covering = spans.filter(([, since, until]) => within(release, `${since}..`) && !within(release, `${until}..`))
    const keys = new Set(covering.map(([key]) => key))
    expect(keys.size).toBe(covering.length)
    const sent = Object.keys(languageOf(release.name)).filter((key) => /^(chat|commands|death|entity|tile)\./.test(key))
    expect(sent.filter((key) => !(key in last) && !keys.has(key))).toEqual([])
  }
})
