import type { MinecraftStep } from '@viahost/minecraft'

export const registryFeatures: MinecraftStep[] = []
