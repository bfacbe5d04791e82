import type { MinecraftStep } from '@viahost/minecraft'
import { tradeLists } from '../shared/trade-lists'
import { hands } from '../v1_9/hands'
import { bookSigning } from '../v1_9/book-signing'
import { placing } from '../v1_11/placing'
import { crafting } from '../v1_12/crafting'
import { recipeRequests } from '../v1_12_1/recipe-requests'
import { itemMessages } from '../v1_13/item-messages'
import { mapIcons } from '../v1_13/map-icons'
import { namedRecipes } from '../v1_13/named-recipes'
import { statistics } from '../v1_13/statistics'
import { bookHand } from '../v1_13_1/book-hand'
import { menus } from '../v1_14/menus'
import { recipeTypes } from '../v1_14/recipe-types'
import { restocking } from '../v1_14_3/restocking'
import { demand } from '../v1_14_4/demand'
import { offHandSwap } from '../v1_16/off-hand-swap'
import { recipeBooks } from '../v1_16_2/recipe-books'
import { bookSlot } from '../v1_16_4/book-slot'
import { transactions } from '../v1_17/transactions'
import { windowStates } from '../v1_17_1/window-states'
import { blockSequences } from '../v1_19/block-sequences'
import { workbenches } from '../v1_19/workbenches'
import { recipeCategories } from '../v1_19_3/recipe-categories'
import { armorSwapping } from '../v1_19_4/armor-swapping'
import { recipeToasts } from '../v1_19_4/recipe-toasts'
import { advancementTelemetry } from '../v1_20/advancement-telemetry'
import { smithing } from '../v1_20/smithing'

export const features: MinecraftStep[] = [
  ...tradeLists,
  hands,
  bookSigning,
  placing,
  crafting,
  recipeRequests,
  itemMessages,
  mapIcons,
  namedRecipes,
  statistics,
  bookHand,
  menus,
  recipeTypes,
  restocking,
  demand,
  offHandSwap,
  recipeBooks,
  bookSlot,
  transactions,
  windowStates,
  blockSequences,
  workbenches,
  recipeCategories,
  armorSwapping,
  recipeToasts,
  advancementTelemetry,
  smithing,
]
