import { drop } from '@viahost/core'
import { ProtocolVersion, step, type Clientbound } from '@viahost/minecraft'

const { v1_21_4, v1_21_5 } = ProtocolVersion

type Advancement = Clientbound<'1.21.4', 'advancements'>['advancementMapping'][number]

const NO_TEST_BLOCKS = drop('older servers have no test blocks')

/** Older clients took a rule that they did not know for `always`. */
function known<Rule extends string>(rule: string, rules: readonly Rule[]): Rule | 'always' {
  return rules.find((each) => each === rule) ?? 'always'
}

/** A tab's background was a file's path. The client now adds the folder and the extension itself. */
function withBackgroundName(advancement: Advancement): Advancement {
  const { displayData } = advancement.value
  if (!displayData?.backgroundTexture) return advancement
  const backgroundTexture = displayData.backgroundTexture.replace(/^([^:]*:)?textures\/(.*)\.png$/, '$1$2')
  return { ...advancement, value: { ...advancement.value, displayData: { ...displayData, backgroundTexture } } }
}

export const packets = step(v1_21_4, v1_21_5, {
  state: () => ({ messages: 0 }),
  watch: { clientbound: { login: (_, { state }) => void (state.messages = 0) } },
  clientbound: {
    // The client disconnects unless messages are numbered from 0 at each join.
    player_chat: (packet, { state }) => ({ ...packet, globalIndex: state.messages++ }),
    advancements: (packet) => ({
      ...packet,
      advancementMapping: packet.advancementMapping.map(withBackgroundName),
      showAdvancements: true,
    }),
    teams: ({ definition, ...packet }) => ({
      ...packet,
      definition: definition && {
        ...definition,
        nameTagVisibility: known(definition.nameTagVisibility, ['never', 'hideForOtherTeams', 'hideForOwnTeam']),
        collisionRule: known(definition.collisionRule, ['never', 'pushOtherTeams', 'pushOwnTeam']),
      },
    }),
  },
  serverbound: {
    // Older servers take no checksum of the messages seen.
    chat_message: (packet) => packet,
    chat_command_signed: (packet) => packet,
    set_test_block: NO_TEST_BLOCKS,
    test_instance_block_action: NO_TEST_BLOCKS,
  },
})
