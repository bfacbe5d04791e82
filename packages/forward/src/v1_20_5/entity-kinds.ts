import { ProtocolVersion, step, type Leg } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

type Kind = (type: string, client: Leg) => boolean

const living: Kind = (type, client) => client.version.data.entityData?.get(type)?.includes('health') ?? false

/** The two swings, and waking up. */
const ANIMATED: Record<number, Kind | undefined> = { 0: living, 2: (type) => type === 'player', 3: living }
/** The sounds of a beam, and of digging. */
const AFFECTED: Record<number, Kind | undefined> = {
  21: (type) => type.endsWith('guardian'),
  63: (type) => type === 'sniffer',
}

/** A client ignores what concerns an entity that it does not have. */
function suits(entityId: number, kind: Kind | undefined, client: Leg): boolean {
  const entity = client.entities.get(entityId)
  return !kind || !entity || kind(entity.type, client)
}

function firstOfEach<Modifier extends { uuid: string }>(modifiers: Modifier[]): Modifier[] {
  if (modifiers.length < 2) return modifiers
  const seen = new Set<string>()
  return modifiers.filter(({ uuid }) => !seen.has(uuid) && seen.add(uuid))
}

/**
 * Plugins that disguise an entity go on sending what only its true kind can take. That used to be logged, and now ends
 * the connection; so do an attribute that the client does not know, and a modifier that is listed twice.
 */
export const entityKinds = step(v1_20_3, v1_20_5, {
  clientbound: {
    animation: (packet, { client }) => (suits(packet.entityId, ANIMATED[packet.animation], client) ? packet : null),
    entity_status: (packet, { client }) =>
      suits(packet.entityId, AFFECTED[packet.entityStatus], client) ? packet : null,
    collect: (packet, { client }) => (suits(packet.collectorEntityId, living, client) ? packet : null),
    entity_update_attributes({ entityId, properties }, { client }) {
      if (!suits(entityId, living, client)) return null
      return {
        entityId,
        properties: properties
          .filter(({ key }) => client.resolve('attribute', key))
          .map((attribute) => ({ ...attribute, modifiers: firstOfEach(attribute.modifiers) })),
      }
    },
  },
})
