import { Drop, Step } from '@viahost/core'
import type { ClientboundContext, ServerboundContext, StepDefinition, StepPart } from '@viahost/core'
import type { Packets } from './generated/packets'
import type { Entity, Leg, StandIns } from './leg'
import type { EntityDatum } from './values/entity-data'
import type { ProtocolVersion } from './versions'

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

/** Gets the entity as the server spawned it. Returns what takes the field's place: other fields, the same one, or none. */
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
  if (part.entityData) part.watch = withEntityData(part.watch, part.entityData)
  return new Step(server, client, [part])
}

function withEntityData(
  watch: StepPart['watch'],
  handlers: NonNullable<Extras<unknown>['entityData']>,
): StepPart['watch'] {
  const byField = new Map<string, { type: string | undefined; handler: Drop | EntityFieldHandler<unknown> }[]>()
  for (const [key, handler] of Object.entries(handlers)) {
    const [field, type] = key.split('.').reverse()
    byField.set(field, [...(byField.get(field) ?? []), { type, handler }])
  }
  const own = watch?.clientbound?.entity_metadata
  return {
    ...watch,
    clientbound: {
      ...watch?.clientbound,
      entity_metadata(fields, context) {
        own?.(fields, context)
        const packet = fields as Clientbound<'26.1', 'entity_metadata'>
        const entity = (context.server as Leg).entities.get(packet.entityId)
        if (!entity || !packet.metadata.some(({ name }) => byField.has(name))) return
        packet.metadata = packet.metadata.flatMap((datum) => {
          const handler = byField.get(datum.name)?.find(({ type }) => !type || type === entity.type)?.handler
          return handler instanceof Drop ? [] : (handler?.(datum, entity, context) ?? datum)
        })
      },
    },
  }
}
