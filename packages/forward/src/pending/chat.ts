import type { MinecraftStep } from '@viahost/minecraft'
import { chatLength } from '../v1_11/chat-length'
import { commandSuggestions } from '../v1_13/command-suggestions'
import { scoreboard } from '../v1_13/scoreboard'
import { suggestionSlash } from '../v1_13_1/suggestion-slash'
import { nbtArgument } from '../v1_14/nbt-argument'
import { chatSender } from '../v1_16/chat-sender'
import { titles } from '../v1_17/titles'
import { argumentIds } from '../v1_19/argument-ids'
import { systemChat } from '../v1_19/system-chat'
import { decoratedChat } from '../v1_19_1/decorated-chat'
import { registryArguments } from '../v1_19_3/registry-arguments'
import { tabList } from '../v1_19_3/tab-list'
import { unsignedChat } from '../v1_19_3/unsigned-chat'
import { commandBlockCompletion } from '../v1_9/command-block-completion'
import { teamCollision } from '../v1_9/team-collision'

export const features: MinecraftStep[] = [
  teamCollision,
  commandBlockCompletion,
  chatLength,
  scoreboard,
  commandSuggestions,
  suggestionSlash,
  nbtArgument,
  chatSender,
  titles,
  systemChat,
  argumentIds,
  decoratedChat,
  unsignedChat,
  tabList,
  registryArguments,
]
