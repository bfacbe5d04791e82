/** Whose version, registries and tags a value is read from or written for. */
import type { Leg } from '../leg'
import { fullName, shortName } from '../registries/registry'
import type { VersionName } from '../step'
import type { ValueCodec } from '../values/value-codec'
import { ProtocolVersion } from '../versions'
import { asIdentifier } from './lenient'

export type End = Pick<Leg, 'version' | 'findRegistry' | 'resolve'> & Partial<Pick<Leg, 'end' | 'storage'>>

/** The end that canonical NBT is written for. It has every entry and every tag. */
export const NEWEST: End = {
  version: ProtocolVersion.getProtocols().at(-1) as ProtocolVersion,
  findRegistry: () => undefined,
  resolve: (_, name) => name,
}

const ages = new Map(ProtocolVersion.getProtocols().map(({ name }, index) => [name, index]))

export function before({ version }: Pick<End, 'version'>, name: VersionName): boolean {
  return (ages.get(version.name) as number) < (ages.get(name) as number)
}

/** A codec's `same`, for a form that only grew apart from the versions named. */
export function unchangedBetween(
  ...changes: VersionName[]
): (sender: ProtocolVersion, receiver: ProtocolVersion) => boolean {
  return (sender, receiver) =>
    !receiver.olderThan(sender) &&
    changes.every((change) => before({ version: sender }, change) === before({ version: receiver }, change))
}

/** The canonical name for an identifier in NBT, if it is well formed. */
export function recognize(end: End, registry: string, identifier: unknown): string | undefined {
  const valid = asIdentifier(identifier)
  return valid && (end.findRegistry(registry)?.recognize(valid) ?? shortName(valid))
}

export function spell(end: End, registry: string, name: string): string {
  return end.findRegistry(registry)?.spell(name) ?? fullName(name)
}

/** Vanilla has some 600. */
export const MAX_REMEMBERED_TAGS = 16_384

class KnownTags {
  readonly names = new Set<string>()
}

/** A client disconnects over a component that names a tag which it was not sent. */
export function hasTag(end: End, registry: string, tag: string): boolean {
  return end.storage?.(KnownTags).names.has(`${registry} ${shortName(tag)}`) ?? true
}

function noteTag(tag: string, leg: Leg, registry: string): string {
  const { names } = leg.storage(KnownTags)
  if (names.size < MAX_REMEMBERED_TAGS) names.add(`${shortName(registry)} ${shortName(tag)}`)
  return tag
}

/** Changes nothing, and notes which tags an end has. */
export const tagName: ValueCodec<string, string, [registry: string]> = { decode: noteTag, encode: noteTag }
