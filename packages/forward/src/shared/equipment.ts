import type { Item } from '@viahost/minecraft'

export const EquipmentSlot = { chest: 4, body: 6, saddle: 7 } as const

export const HORSES: readonly string[] = ['horse', 'donkey', 'mule', 'skeleton_horse', 'zombie_horse', 'camel']

export function plainItem(type: string): Item {
  return { type, count: 1, components: {} }
}
