import { quote, withoutNamespace } from '../game/names'
import { toBigInt, toPlain } from '../game/nbt'
import { V } from '../game/versions'
import type { Handlers, RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'
import { readVarInt } from '../schema/datatypes'

const LOGIN_TIMEOUT_MS = 30_000
const KEEP_ALIVE_TIMEOUT_MS = 15_000
const PACK_ACCEPTED = 3
const PACK_DOWNLOADED = 4

/** Their handlers use the player or the level, which the join packet creates. */
const NEEDS_A_LEVEL =
  /^(spawn_|entity_|named_entity|map_chunk|unload_chunk|update_(light|health|time|view)|position|respawn|set_slot|(multi_)?block_|window_items|abilities|held_item|game_state|experience|difficulty|world_|sound_effect)/

export const brand: RuleSet = ({ protocol, report }) => ({
  received: {
    custom_payload({ channel, data }) {
      if (protocol < V.v1_20_2 || withoutNamespace(channel) !== 'brand') return
      const length = data.subarray(0, 5).some((byte: number) => byte < 0x80) ? readVarInt(data, 0) : undefined
      if (!length || length.size + length.value !== data.length) report(8, 'the brand is not exactly one string')
    },
  },
})

export const clientLogin: RuleSet = ({ model, states, report }) => {
  let loggingIn = false
  let kicked = false
  const kick = ({ reason }: Params): void => {
    kicked = true
    report('kick', `the client was disconnected: ${quote(reason.type ? JSON.stringify(toPlain(reason)) : reason)}`)
  }
  return {
    sent: { login_start: () => (loggingIn = true) },
    received: {
      '*'(_, { state, name }) {
        if (state !== 'play') return
        if (states.toServer !== 'play') report(5, 'play traffic before the client confirmed the end of configuration')
        if (model.playerId === undefined && NEEDS_A_LEVEL.test(name))
          report(10, 'there is no level before the join packet')
      },
      disconnect: kick,
      kick_disconnect: kick,
    },
    finish() {
      if (loggingIn && !kicked && model.playerId === undefined) report(5, `the join stalled in ${states.toClient}`)
    },
  }
}

export const serverLogin: RuleSet = ({ protocol, states, now, report }) => {
  let loginStartedAt: number | undefined
  let owedAcknowledgement: string | undefined
  let settingsOwed = false
  const unansweredPacks = new Set<string | undefined>()

  const ask = (acknowledgement: string) => () => (owedAcknowledgement = acknowledgement)
  const acknowledge: Handlers[string] = (_, { name }) => {
    if (owedAcknowledgement !== name) report(5, 'the server did not ask for this change of state')
    owedAcknowledgement = undefined
  }
  const checkLoginTime = (): void => {
    if (loginStartedAt === undefined || now() - loginStartedAt <= LOGIN_TIMEOUT_MS) return
    report('limit', `logging in took over ${LOGIN_TIMEOUT_MS} ms`)
  }
  return {
    sent: {
      'login.success': () => protocol >= V.v1_20_2 && ask('login_acknowledged')(),
      start_configuration: ask('configuration_acknowledged'),
      finish_configuration: ask('finish_configuration'),
      'configuration.resource_pack_send': () => unansweredPacks.add(undefined),
      'configuration.add_resource_pack': ({ uuid }) => unansweredPacks.add(uuid),
      'play.login': () => (settingsOwed = protocol < V.v1_20_2),
    },
    received: {
      '*': (_, { state }) => state === 'login' && checkLoginTime(),
      set_protocol({ protocolVersion, nextState }) {
        if (nextState === 1) return
        loginStartedAt = now()
        if (protocolVersion !== protocol) report('value', `the handshake is for ${protocolVersion}, not ${protocol}`)
      },
      login_start({ username }) {
        if (!/^[!-~]*$/.test(username)) report('value', `the name ${quote(username)} has invalid characters`)
      },
      login_acknowledged: acknowledge,
      configuration_acknowledged: acknowledge,
      finish_configuration: acknowledge,
      resource_pack_receive({ uuid, result }) {
        if (result !== PACK_ACCEPTED && result !== PACK_DOWNLOADED) unansweredPacks.delete(uuid)
      },
      settings: () => (settingsOwed = false),
    },
    finish() {
      if (states.toServer === 'login') checkLoginTime()
      if (owedAcknowledgement) report(7, `${owedAcknowledgement} never came`)
      if (unansweredPacks.size > 0) report(7, 'a resource pack offered during configuration got no final answer')
      if (settingsOwed) report(6, 'no settings followed the latest join packet')
    },
  }
}

export const keepAlives: RuleSet = ({ now, report }) => {
  const pending: { id: bigint; sentAt: number }[] = []
  const checkDelay = (): void => {
    if (pending.length > 0 && now() - pending[0].sentAt > KEEP_ALIVE_TIMEOUT_MS) {
      report(4, `keep-alive ${pending[0].id} went unanswered for over ${KEEP_ALIVE_TIMEOUT_MS} ms`)
    }
  }
  return {
    sent: { keep_alive: ({ keepAliveId }) => pending.push({ id: toBigInt(keepAliveId), sentAt: now() }) },
    received: {
      keep_alive({ keepAliveId }) {
        checkDelay()
        const expected = pending.shift()?.id
        const id = toBigInt(keepAliveId)
        if (id !== expected) report(4, `keep-alive ${id} came, the server awaits ${expected ?? 'none'}`)
      },
    },
    finish: checkDelay,
  }
}
