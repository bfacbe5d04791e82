/** Protocol numbers, each named after the first release that speaks it. */
export const V = {
  v1_8: 47,
  v1_9: 107,
  v1_9_1: 108,
  v1_9_2: 109,
  v1_9_3: 110,
  v1_10: 210,
  v1_11: 315,
  v1_11_1: 316,
  v1_12: 335,
  v1_12_1: 338,
  v1_12_2: 340,
  v1_13: 393,
  v1_13_1: 401,
  v1_13_2: 404,
  v1_14: 477,
  v1_14_1: 480,
  v1_14_2: 485,
  v1_14_3: 490,
  v1_14_4: 498,
  v1_15: 573,
  v1_15_1: 575,
  v1_15_2: 578,
  v1_16: 735,
  v1_16_1: 736,
  v1_16_2: 751,
  v1_16_3: 753,
  v1_16_4: 754,
  v1_17: 755,
  v1_17_1: 756,
  v1_18: 757,
  v1_18_2: 758,
  v1_19: 759,
  v1_19_1: 760,
  v1_19_3: 761,
  v1_19_4: 762,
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
  version(V.v1_8, '1.8.8', '1.8', '1.8.1', '1.8.2', '1.8.3', '1.8.4', '1.8.5', '1.8.6', '1.8.7', '1.8.8', '1.8.9'),
  version(V.v1_9, '1.9', '1.9'),
  version(V.v1_9_1, '1.9.1', '1.9.1'),
  version(V.v1_9_2, '1.9.2', '1.9.2'),
  version(V.v1_9_3, '1.9.4', '1.9.3', '1.9.4'),
  version(V.v1_10, '1.10.2', '1.10', '1.10.1', '1.10.2'),
  version(V.v1_11, '1.11', '1.11'),
  version(V.v1_11_1, '1.11.2', '1.11.1', '1.11.2'),
  version(V.v1_12, '1.12', '1.12'),
  version(V.v1_12_1, '1.12.1', '1.12.1'),
  version(V.v1_12_2, '1.12.2', '1.12.2'),
  version(V.v1_13, '1.13', '1.13'),
  version(V.v1_13_1, '1.13.1', '1.13.1'),
  version(V.v1_13_2, '1.13.2', '1.13.2'),
  version(V.v1_14, '1.14', '1.14'),
  version(V.v1_14_1, '1.14.1', '1.14.1'),
  version(V.v1_14_2, '1.14.2', '1.14.2'),
  version(V.v1_14_3, '1.14.3', '1.14.3'),
  version(V.v1_14_4, '1.14.4', '1.14.4'),
  version(V.v1_15, '1.15', '1.15'),
  version(V.v1_15_1, '1.15.1', '1.15.1'),
  version(V.v1_15_2, '1.15.2', '1.15.2'),
  version(V.v1_16, '1.16', '1.16'),
  version(V.v1_16_1, '1.16.1', '1.16.1'),
  version(V.v1_16_2, '1.16.2', '1.16.2'),
  version(V.v1_16_3, '1.16.3', '1.16.3'),
  version(V.v1_16_4, '1.16.5', '1.16.4', '1.16.5'),
  version(V.v1_17, '1.17', '1.17'),
  version(V.v1_17_1, '1.17.1', '1.17.1'),
  version(V.v1_18, '1.18', '1.18', '1.18.1'),
  version(V.v1_18_2, '1.18.2', '1.18.2'),
  version(V.v1_19, '1.19', '1.19'),
  version(V.v1_19_1, '1.19.2', '1.19.1', '1.19.2'),
  version(V.v1_19_3, '1.19.3', '1.19.3'),
  version(V.v1_19_4, '1.19.4', '1.19.4'),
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

/** From `since` up to, but not including, `before`. */
export interface Span {
  readonly since?: number
  readonly before?: number
}

export const within = (protocol: number, { since = 0, before = Infinity }: Span): boolean =>
  protocol >= since && protocol < before

/** Builds a value once for each version. */
export function perVersion<T>(build: (version: PeerVersion) => T): (version: VersionLike) => T {
  const built = new Map<PeerVersion, T>()
  return (wanted) => {
    const version = peerVersion(wanted)
    if (!built.has(version)) built.set(version, build(version))
    return built.get(version)!
  }
}
