import { Drop, Step } from '@viahost/core'
import type { ClientboundContext, ServerboundContext, StepDefinition, StepPart } from '@viahost/core'
import type { Packets } from './generated/packets'
import type { Entity, Leg, StandIns } from './leg'
import { PLAINEST_ENTITY, type EntityDatum } from './values/entity-data'
import { ProtocolVersion } from './versions'

export type VersionName = keyof Packets

/** A packet's fields in one version. */
export type Clientbound<
  Name extends VersionName,
  Key extends keyof Packets[Name]['clientbound'],
> = Packets[Name]['clientbound'][Key]
export type Serverbound<
  Name extends VersionName,
  Key extends keyof Packets[Name]['serverbound'],
> = Packets[Name]['serverbound'][Key]

/** The context of a step's handlers, for those that are written outside its definition. */
export type FromServer<Server extends VersionName, Client extends VersionName, State = unknown> = ClientboundContext<
  Packets[Server],
  Packets[Client],
  State,
  Leg
>
export type FromClient<Server extends VersionName, Client extends VersionName, State = unknown> = ServerboundContext<
  Packets[Server],
  Packets[Client],
  State,
  Leg
>

/**
 * Gets the entity as the server spawned it. Returns what takes the field's place: other fields, the same one, or none.
 * Until 1.15 the field may be part of a spawn, so any other packet about the entity needs `sendAfter`.
 */
export type EntityFieldHandler<Context> = (datum: EntityDatum, entity: Entity, context: Context) => EntityDatum[]

interface Extras<Context> {
  /** By field name, or by `entity_type.field` where other types have a field of that name. */
  entityData?: Record<string, Drop | EntityFieldHandler<Context>>
  standIns?: StandIns
}

export interface MinecraftPart extends StepPart, Extras<unknown> {}

export type MinecraftStep = Step<MinecraftPart>

type Definition<Server extends VersionName, Client extends VersionName, State> = StepDefinition<
  Packets[Server],
  Packets[Client],
  State,
  Leg
> &
  Extras<FromServer<Server, Client, State>>

/** Defines what changes between a server's version and its client's neighbouring one. */
export function step<Server extends VersionName, Client extends VersionName, State = undefined>(
  server: ProtocolVersion<Server>,
  client: ProtocolVersion<Client>,
  definition: Definition<Server, Client, State>,
): MinecraftStep {
  const part = { ...definition } as unknown as MinecraftPart
  if (part.entityData) part.watch = withEntityData(server, part.watch, part.entityData)
  return new Step(server, client, [part])
}

/** Until 1.15, mobs and players spawned with their data. */
const DATA_PACKETS = ['entity_metadata', 'spawn_entity_living', 'named_entity_spawn']

function withEntityData(
  server: ProtocolVersion,
  watch: StepPart['watch'],
  handlers: NonNullable<Extras<unknown>['entityData']>,
): StepPart['watch'] {
  const byField = new Map<string, { type: string | undefined; handler: Drop | EntityFieldHandler<unknown> }[]>()
  for (const [key, handler] of Object.entries(handlers)) {
    const [field, type] = key.split('.').reverse()
    byField.set(field, [...(byField.get(field) ?? []), { type, handler }])
  }
  const clientbound = { ...watch?.clientbound }
  for (const key of DATA_PACKETS) {
    const own = clientbound[key]
    if (key !== 'entity_metadata' && server.newerThanOrEqualTo(ProtocolVersion.v1_15)) continue
    clientbound[key] = (fields, context) => {
      own?.(fields, context)
      const packet = fields as Clientbound<'26.1', 'entity_metadata'>
      if (!packet.metadata.some(({ name }) => byField.has(name))) return
      const id = packet.entityId
      const entity = (context.server as Leg).entities.get(id) ?? { id, type: PLAINEST_ENTITY }
      packet.metadata = packet.metadata.flatMap((datum) => {
        const handler = byField.get(datum.name)?.find(({ type }) => !type || type === entity.type)?.handler
        return handler instanceof Drop ? [] : (handler?.(datum, entity, context) ?? datum)
      })
    }
  }
  return { ...watch, clientbound }
}
