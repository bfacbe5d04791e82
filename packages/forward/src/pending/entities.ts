import type { MinecraftStep } from '@viahost/minecraft'

export const features: MinecraftStep[] = []
