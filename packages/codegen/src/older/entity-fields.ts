/** Reads one release's entity data fields out of the class tree. */
import { within, type Release } from '../releases'
import { ENTITY_CLASSES } from './entity-classes'

export interface EntityField {
  readonly name: string
  readonly serializer: string
  /** The serializer on the wire, which is a plainer one in 1.8. */
  readonly sentAs: string
}

/** By index; 1.8 leaves gaps. */
type Fields = (EntityField | undefined)[]

const FIELD = /^(\w+):(\w+)(?:@([\d.]+))?(?:#(\d+)(?:\/(\w+))?)?$/

function withField(fields: Fields, description: string, release: Release): Fields {
  const parts = FIELD.exec(description)
  if (!parts) throw new Error(`${description} is no entity data field`)
  const [, name, serializer, versions = '..', index, sentAs = serializer === 'boolean' ? 'byte' : serializer] = parts
  if (!within(release, versions)) return fields
  if (within(release, '1.9..')) return [...fields, { name, serializer, sentAs: serializer }]
  return index ? Object.assign([...fields], { [index]: { name, serializer, sentAs } }) : fields
}

export function entityFieldsOf(release: Release): Map<string, Fields> {
  const types = new Map<string, Fields>()
  const ancestors: Fields[] = []
  for (const line of ENTITY_CLASSES.trim()
    .replace(/\n *\+/g, '')
    .split('\n')) {
    const depth = line.search(/\S/) / 2
    const [classes, own = []] = line.split('|').map((part) => part.trim().split(' '))
    ancestors[depth] = own.reduce((fields, each) => withField(fields, each, release), ancestors[depth - 1] ?? [])
    for (const [name, versions = '..'] of classes.map((each) => each.split('@')))
      if (/^[a-z]/.test(name) && within(release, versions)) types.set(name, Array.from(ancestors[depth]))
  }
  return types
}
