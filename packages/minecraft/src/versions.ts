import { Version, type VersionType as GameVersionType } from '@viahost/core'
import type { Packets } from './generated/packets'
import { VersionData } from './version-data'

const type = (name: string, rank: number): GameVersionType => ({ name, rank })

/** The eras of Java Edition, oldest first. */
export const VersionType = {
  CLASSIC: type('CLASSIC', 0),
  ALPHA_INITIAL: type('ALPHA_INITIAL', 1),
  ALPHA_LATER: type('ALPHA_LATER', 2),
  BETA_INITIAL: type('BETA_INITIAL', 3),
  BETA_LATER: type('BETA_LATER', 4),
  RELEASE_INITIAL: type('RELEASE_INITIAL', 5),
  RELEASE: type('RELEASE', 6),
  SPECIAL: type('SPECIAL', 7),
} as const

/** A protocol of Java Edition, named after the first release that spoke it. */
export class ProtocolVersion<Name extends string = string> extends Version {
  private static readonly all: ProtocolVersion[] = []

  static readonly v1_7_6 = ProtocolVersion.release(5, '1.7.6', '1.7.10')
  static readonly v1_8 = ProtocolVersion.release(47, '1.8', '1.8.9')
  static readonly v1_9 = ProtocolVersion.release(107, '1.9')
  static readonly v1_9_1 = ProtocolVersion.release(108, '1.9.1')
  static readonly v1_9_2 = ProtocolVersion.release(109, '1.9.2')
  static readonly v1_9_3 = ProtocolVersion.release(110, '1.9.3', '1.9.4')
  static readonly v1_10 = ProtocolVersion.release(210, '1.10', '1.10.2')
  static readonly v1_11 = ProtocolVersion.release(315, '1.11')
  static readonly v1_11_1 = ProtocolVersion.release(316, '1.11.1', '1.11.2')
  static readonly v1_12 = ProtocolVersion.release(335, '1.12')
  static readonly v1_12_1 = ProtocolVersion.release(338, '1.12.1')
  static readonly v1_12_2 = ProtocolVersion.release(340, '1.12.2')
  static readonly v1_13 = ProtocolVersion.release(393, '1.13')
  static readonly v1_13_1 = ProtocolVersion.release(401, '1.13.1')
  static readonly v1_13_2 = ProtocolVersion.release(404, '1.13.2')
  static readonly v1_14 = ProtocolVersion.release(477, '1.14')
  static readonly v1_14_1 = ProtocolVersion.release(480, '1.14.1')
  static readonly v1_14_2 = ProtocolVersion.release(485, '1.14.2')
  static readonly v1_14_3 = ProtocolVersion.release(490, '1.14.3')
  static readonly v1_14_4 = ProtocolVersion.release(498, '1.14.4')
  static readonly v1_15 = ProtocolVersion.release(573, '1.15')
  static readonly v1_15_1 = ProtocolVersion.release(575, '1.15.1')
  static readonly v1_15_2 = ProtocolVersion.release(578, '1.15.2')
  static readonly v1_16 = ProtocolVersion.release(735, '1.16')
  static readonly v1_16_1 = ProtocolVersion.release(736, '1.16.1')
  static readonly v1_16_2 = ProtocolVersion.release(751, '1.16.2')
  static readonly v1_16_3 = ProtocolVersion.release(753, '1.16.3')
  static readonly v1_16_4 = ProtocolVersion.release(754, '1.16.4', '1.16.5')
  static readonly v1_17 = ProtocolVersion.release(755, '1.17')
  static readonly v1_17_1 = ProtocolVersion.release(756, '1.17.1')
  static readonly v1_18 = ProtocolVersion.release(757, '1.18', '1.18.1')
  static readonly v1_18_2 = ProtocolVersion.release(758, '1.18.2')
  static readonly v1_19 = ProtocolVersion.release(759, '1.19')
  static readonly v1_19_1 = ProtocolVersion.release(760, '1.19.1', '1.19.2')
  static readonly v1_19_3 = ProtocolVersion.release(761, '1.19.3')
  static readonly v1_19_4 = ProtocolVersion.release(762, '1.19.4')
  static readonly v1_20 = ProtocolVersion.release(763, '1.20', '1.20.1')
  static readonly v1_20_2 = ProtocolVersion.release(764, '1.20.2')
  static readonly v1_20_3 = ProtocolVersion.release(765, '1.20.3', '1.20.4')
  static readonly v1_20_5 = ProtocolVersion.release(766, '1.20.5', '1.20.6')
  static readonly v1_21 = ProtocolVersion.release(767, '1.21', '1.21.1')
  static readonly v1_21_2 = ProtocolVersion.release(768, '1.21.2', '1.21.3')
  static readonly v1_21_4 = ProtocolVersion.release(769, '1.21.4')
  static readonly v1_21_5 = ProtocolVersion.release(770, '1.21.5')
  static readonly v1_21_6 = ProtocolVersion.release(771, '1.21.6')
  static readonly v1_21_7 = ProtocolVersion.release(772, '1.21.7', '1.21.8')
  static readonly v1_21_9 = ProtocolVersion.release(773, '1.21.9', '1.21.10')
  static readonly v1_21_11 = ProtocolVersion.release(774, '1.21.11')
  static readonly v26_1 = ProtocolVersion.release(775, '26.1', '26.1.2')

  declare readonly name: Name
  /** Never set: it gives a packet transformer of this version its field types. */
  declare readonly fieldsByVersion?: Packets
  private loadedData: VersionData | null = null

  private constructor(
    protocol: number,
    name: Name,
    /** Every release that speaks this protocol. */
    readonly releases: readonly string[],
  ) {
    super(VersionType.RELEASE, protocol, name)
  }

  /** Oldest first. */
  static getProtocols(): readonly ProtocolVersion[] {
    return ProtocolVersion.all
  }

  /** Finds a version by protocol number, or by a release as players spell it. */
  static find(spelling: string | number): ProtocolVersion | null {
    const text = String(spelling)
    return ProtocolVersion.all.find((version) => version.isSpelled(text)) ?? null
  }

  private static release<Name extends string>(
    protocol: number,
    first: Name,
    last: string = first,
  ): ProtocolVersion<Name> {
    const [major, minor, firstPatch = 0] = first.split('.').map(Number)
    const lastPatch = Number(last.split('.').at(2) ?? 0)
    const later = Array.from({ length: lastPatch - firstPatch }, (_, index) =>
      [major, minor, firstPatch + index + 1].join('.'),
    )
    const version = new ProtocolVersion(protocol, first, [first, ...later])
    ProtocolVersion.all.push(version)
    return version
  }

  override isSpelled(spelling: string): boolean {
    return super.isSpelled(spelling) || this.releases.includes(spelling)
  }

  /** Its packets and registries. */
  get data(): VersionData {
    return (this.loadedData ??= new VersionData(this))
  }
}
