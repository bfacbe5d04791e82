import { PEER_VERSIONS, peerVersion, type PeerVersion } from './game/versions'

/** `npm run test:matrix` sets this, for every version and pair where `npm test` takes a spread. */
export const WHOLE_MATRIX = Boolean(process.env.VIAHOST_MATRIX)

/** These versions, or all in the whole matrix. */
export const versionsToTest = (...spread: string[]): readonly PeerVersion[] =>
  WHOLE_MATRIX ? PEER_VERSIONS : spread.map(peerVersion)
