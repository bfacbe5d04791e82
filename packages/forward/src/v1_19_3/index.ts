import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { loadingScreen } from './loading-screen'
import { poses } from './poses'
import { recipeCategories } from './recipe-categories'
import { registries } from './registries'
import { registryArguments } from './registry-arguments'
import { session } from './session'
import { tabList } from './tab-list'
import { unsignedChat } from './unsigned-chat'

export const v1_19_3: MinecraftStep = combine(
  loadingScreen,
  registries.toStep(),
  session,
  poses,
  unsignedChat,
  tabList,
  registryArguments,
  recipeCategories,
)
