/** The build's last step: it fails while a difference between two connected versions is unhandled. */
import { findGaps } from '@viahost/minecraft'
import { withOfflineHost } from './offline-host'

void withOfflineHost((protocols) => {
  const gaps = findGaps(protocols)
  for (const gap of gaps) console.error(gap)
  if (gaps.length > 0) process.exitCode = 1
})
