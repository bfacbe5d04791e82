import type { Item, Leg } from '@viahost/minecraft'

/** One of the item that a server before 1.13 means by an id and a damage value. */
export function numberedItem(server: Leg, id: number, damage: number): Item | undefined {
  return server.values.numberedItem.decode({ id, body: { count: 1, damage, tag: undefined } }, server)
}
