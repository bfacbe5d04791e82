import type { MinecraftStep } from '@viahost/minecraft'
import { recipeRequests } from './recipe-requests'

export const v1_12_1: MinecraftStep = recipeRequests
