import { ProtocolVersion, step, shortName, type FromClient } from '@viahost/minecraft'

const { v1_21_11, v26_1 } = ProtocolVersion

const Interaction = { use: 0, attack: 1, useAt: 2 }
/** Older servers have one time of day for all dimensions. */
const CLOCKS = ['overworld', 'the_end']

function attack(
  { entityId }: { entityId: number },
  { state, send }: FromClient<'1.21.11', '26.1', { sneaking: boolean }>,
): null {
  return send('use_entity', { target: entityId, mouse: Interaction.attack, sneaking: state.sneaking })
}

export const packets = step(v1_21_11, v26_1, {
  state: () => ({ sneaking: false }),
  watch: { serverbound: { player_input: ({ inputs }, { state }) => void (state.sneaking = inputs.shift) } },
  clientbound: {
    update_time: ({ age, time, tickDayTime }, { client }) => ({
      age,
      clockUpdates: CLOCKS.filter((clock) => client.resolve('world_clock', clock)).map((clock) => ({
        id: client.idOf('world_clock', clock),
        totalTicks: time,
        partialTick: 0,
        rate: tickDayTime ? 1 : 0,
      })),
    }),
  },
  serverbound: {
    // Attacking, and a spectator's click, got packets of their own.
    attack,
    spectate_entity: attack,
    // One packet stands for the two that a click used to send.
    use_entity({ target, hand, location, sneaking }, { send }) {
      send('use_entity', { target, mouse: Interaction.useAt, ...location, hand, sneaking })
      return { target, mouse: Interaction.use, hand, sneaking }
    },
    // An older server cannot list its game rules, but takes the command that sets one.
    client_command: ({ actionId }) => (actionId === 'request_gamerule_values' ? null : { actionId }),
    set_game_rule({ entries }, { send }) {
      for (const { name, value } of entries) send('chat_command', { command: `gamerule ${shortName(name)} ${value}` })
      return null
    },
  },
})
