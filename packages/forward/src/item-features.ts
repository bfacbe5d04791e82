import type { MinecraftStep } from '@viahost/minecraft'

export const itemFeatures: MinecraftStep[] = []
