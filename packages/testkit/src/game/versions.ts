/** Protocol numbers, each named after the first release that speaks it. */
export const V = {
  v1_20: 763,
  v1_20_2: 764,
  v1_20_3: 765,
  v1_20_5: 766,
  v1_21: 767,
  v1_21_2: 768,
  v1_21_4: 769,
  v1_21_5: 770,
  v1_21_6: 771,
  v1_21_7: 772,
  v1_21_9: 773,
  v1_21_11: 774,
  v26_1: 775,
} as const

export interface PeerVersion {
  readonly protocol: number
  /** The release under which minecraft-data, mineflayer and flying-squid know this protocol. */
  readonly name: string
  /** Every release that speaks the protocol, oldest first. */
  readonly releases: readonly string[]
}

/** A release name, a protocol number, or a version already looked up. */
export type VersionLike = string | number | PeerVersion

const version = (protocol: number, name: string, ...releases: string[]): PeerVersion => ({ protocol, name, releases })

export const PEER_VERSIONS: readonly PeerVersion[] = [
  version(V.v1_20, '1.20.1', '1.20', '1.20.1'),
  version(V.v1_20_2, '1.20.2', '1.20.2'),
  version(V.v1_20_3, '1.20.4', '1.20.3', '1.20.4'),
  version(V.v1_20_5, '1.20.6', '1.20.5', '1.20.6'),
  version(V.v1_21, '1.21.1', '1.21', '1.21.1'),
  version(V.v1_21_2, '1.21.3', '1.21.2', '1.21.3'),
  version(V.v1_21_4, '1.21.4', '1.21.4'),
  version(V.v1_21_5, '1.21.5', '1.21.5'),
  version(V.v1_21_6, '1.21.6', '1.21.6'),
  version(V.v1_21_7, '1.21.8', '1.21.7', '1.21.8'),
  version(V.v1_21_9, '1.21.9', '1.21.9', '1.21.10'),
  version(V.v1_21_11, '1.21.11', '1.21.11'),
  version(V.v26_1, '26.1', '26.1'),
]

export function peerVersion(wanted: VersionLike): PeerVersion {
  if (typeof wanted === 'object') return peerVersion(wanted.protocol)
  const found = PEER_VERSIONS.find(({ protocol, releases }) => protocol === wanted || releases.includes(`${wanted}`))
  if (!found) throw new Error(`The strict peers do not know version ${wanted}`)
  return found
}

/** Builds a value once for each version. */
export function perVersion<T>(build: (version: PeerVersion) => T): (version: VersionLike) => T {
  const built = new Map<PeerVersion, T>()
  return (wanted) => {
    const version = peerVersion(wanted)
    if (!built.has(version)) built.set(version, build(version))
    return built.get(version)!
  }
}
