import { randomUUID } from 'node:crypto'
import { ProtocolVersion, step, type Entity, type EntityDatum, type FromServer, type Text } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

/** A client has room for fewer. */
export const MAX_BOSS_BARS = 16

const Action = { add: 0, remove: 1, health: 2, title: 3 }
const [PINK, PURPLE] = [0, 5]
const BOSSES = new Map([
  ['ender_dragon', { maxHealth: 200, color: PINK }],
  ['wither', { maxHealth: 300, color: PURPLE }],
])

interface Bar {
  readonly entityUUID: string
  health: number
  maxHealth: number
  name: string
}

type Context = FromServer<'1.8', '1.9', Map<Entity, Bar>>

const shareOf = ({ health, maxHealth }: Bar): number => Math.max(0, Math.min(health / maxHealth, 1)) || 0
const titleOf = ({ name }: Bar, { type }: Entity): Text => name || { translate: `entity.minecraft.${type}` }

function read(bar: Bar, metadata: EntityDatum[]): void {
  for (const { name, value } of metadata) {
    if (name === 'health') bar.health = Number(value)
    if (name === 'custom_name') bar.name = value as string
  }
}

function update(entityId: number, { state, server, sendAfter }: Context, change: (bar: Bar) => void): void {
  const entity = server.entities.get(entityId)
  const bar = entity && state.get(entity)
  if (!bar) return
  const { entityUUID, name } = bar
  const share = shareOf(bar)
  change(bar)
  if (shareOf(bar) !== share) sendAfter('boss_bar', { entityUUID, action: Action.health, health: shareOf(bar) })
  if (bar.name !== name) sendAfter('boss_bar', { entityUUID, action: Action.title, title: titleOf(bar, entity) })
}

function removeStale(_: object, { state, server, send }: Context): void {
  for (const [entity, { entityUUID }] of state) {
    if (server.entities.get(entity.id) === entity) continue
    state.delete(entity)
    send('boss_bar', { entityUUID, action: Action.remove })
  }
}

/** A 1.8 client drew the bar for any dragon or wither near it. Now the server must ask for one. */
export const bossBars = step(v1_8, v1_9, {
  state: () => new Map<Entity, Bar>(),
  watch: {
    clientbound: {
      spawn_entity_living(spawn, context) {
        removeStale(spawn, context)
        const boss = BOSSES.get(spawn.type)
        const entity = context.server.entities.get(spawn.entityId)
        if (!boss || !entity || context.state.size >= MAX_BOSS_BARS) return
        const { maxHealth, color } = boss
        const bar = { entityUUID: randomUUID(), health: maxHealth, maxHealth, name: '' }
        read(bar, spawn.metadata)
        context.state.set(entity, bar)
        const shown = { title: titleOf(bar, entity), health: shareOf(bar), color, dividers: 0, flags: 0 }
        context.sendAfter('boss_bar', { entityUUID: bar.entityUUID, action: Action.add, ...shown })
      },
      entity_metadata: ({ entityId, metadata }, context) => update(entityId, context, (bar) => read(bar, metadata)),
      entity_update_attributes: ({ entityId, properties }, context) =>
        update(entityId, context, (bar) => {
          bar.maxHealth = properties.find(({ key }) => key === 'max_health')?.value ?? bar.maxHealth
        }),
      entity_destroy: removeStale,
      respawn: removeStale,
      login: removeStale,
    },
  },
})
