import { SpadesCodecError, type Reader, type Writer } from './bytes'
import { countedList, demand, struct, u8, vector, type Codec, type Vector } from './fields'

/** Where a team's own intel is: on the ground, or with an enemy. */
export type Intel = { position: Vector } | { carrierId: number }

export interface CaptureTheFlag {
  kind: 'ctf'
  scores: [number, number]
  captureLimit: number
  intel: [Intel, Intel]
  bases: [Vector, Vector]
}

export interface TerritoryControl {
  kind: 'tc'
  territories: { position: Vector; team: number }[]
}

export type GameMode = CaptureTheFlag | TerritoryControl

const Mode = { ctf: 0, tc: 1 } as const
/** More crash the original client. */
const MAX_TERRITORIES = 16
const CARRIER_PADDING = vector.minSize - 1
// A bit says that its team holds the other team's intel, so the first intel goes with the second bit.
const CARRIED = [0b10, 0b01] as const

const territory = struct({ position: vector, team: u8 })
const territories = countedList(territory, MAX_TERRITORIES)

function readCaptureTheFlag(reader: Reader): CaptureTheFlag {
  const [first, second, captureLimit, held] = reader.take(4)
  const intelOf = (team: 0 | 1): Intel =>
    held & CARRIED[team] ? { carrierId: reader.take(vector.minSize)[0] } : { position: vector.read(reader) }
  return {
    kind: 'ctf',
    scores: [first, second],
    captureLimit,
    intel: [intelOf(0), intelOf(1)],
    bases: [vector.read(reader), vector.read(reader)],
  }
}

function writeCaptureTheFlag(writer: Writer, { scores, captureLimit, intel, bases }: CaptureTheFlag): void {
  demand(
    [scores, intel, bases].every((pair) => pair?.length === 2),
    'given scores, intel and bases for two teams',
  )
  const held = intel.reduce((sum, each, team) => ('carrierId' in each ? sum | CARRIED[team] : sum), 0)
  for (const byte of [...scores, captureLimit, held]) u8.write(writer, byte)
  for (const each of intel) {
    if ('carrierId' in each) {
      u8.write(writer, each.carrierId)
      writer.put(Buffer.alloc(CARRIER_PADDING))
    } else vector.write(writer, each.position)
  }
  for (const base of bases) vector.write(writer, base)
}

export const gameMode: Codec<GameMode> = {
  minSize: 2,
  read(reader) {
    const mode = reader.byte()
    if (mode === Mode.ctf) return readCaptureTheFlag(reader)
    if (mode === Mode.tc) return { kind: 'tc', territories: territories.read(reader) }
    throw new SpadesCodecError(`${mode} is not a game mode`)
  },
  write(writer, mode) {
    demand(mode?.kind === 'ctf' || mode?.kind === 'tc', 'of kind "ctf" or "tc"')
    u8.write(writer, Mode[mode.kind])
    if (mode.kind === 'ctf') return writeCaptureTheFlag(writer, mode)
    territories.write(writer, mode.territories)
    // Servers always fill all the slots.
    writer.put(Buffer.alloc((MAX_TERRITORIES - mode.territories.length) * territory.minSize))
  },
}
