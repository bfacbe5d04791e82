import { drop, type HoldLimit } from '@viahost/core'
import {
  ProtocolVersion,
  step,
  Writer,
  type Clientbound,
  type FromClient,
  type FromServer,
  type Serverbound,
} from '@viahost/minecraft'
import { withoutSurplus } from './brand'

const { v1_20, v1_20_2 } = ProtocolVersion

type Join = Clientbound<'1.20', 'login'>
type Onward = FromServer<'1.20', '1.20.2', State>
type Either = Onward | FromClient<'1.20', '1.20.2', State>

interface State {
  /** The join packet that waits for the client to be configured. */
  join?: Join
  /** The registries that the client has, as bytes. */
  registries?: Buffer
  features: string[]
  settings?: Serverbound<'1.20', 'settings'>
  resourcePack?: Clientbound<'1.20', 'resource_pack_send'>
}

/** A server streams terrain while the client loads. Transports stop reading long before this; it bounds the others. */
export const FROM_SERVER_LIMIT: HoldLimit = { packets: 65_536, bytes: 64 * 1024 * 1024 }
/** A vanilla client sends two packets here. */
export const FROM_CLIENT_LIMIT: HoldLimit = { packets: 1000, bytes: 1024 * 1024 }

const KICK = ['kick_disconnect']
/** What a server, or a proxy in front of it, may need answered before it sends the join packet. */
const BEFORE_JOIN = [...KICK, 'login', 'keep_alive', 'ping', 'custom_payload']

function configure({ state, client, hold }: Either, send: Onward['send'], join: Join): void {
  // The flags follow the join packet, so they are usually waiting already.
  hold('clientbound', FROM_SERVER_LIMIT, [...KICK, 'feature_flags'])
  hold('clientbound', FROM_SERVER_LIMIT, KICK)
  send('configuration.registry_data', { codec: join.dimensionCodec })
  send('configuration.feature_flags', { features: [...new Set(['minecraft:vanilla', ...state.features])] })
  // Only this version unloads the server's pack when it is configured again.
  if (state.resourcePack && client.version === v1_20_2) send('configuration.resource_pack_send', state.resourcePack)
  send('configuration.finish_configuration', {})
}

function reshaped(join: Join): Clientbound<'1.20.2', 'login'> {
  return { ...join, doLimitedCrafting: false, worldState: join }
}

/** Sends a play packet under its configuration key while the client is there. */
function inEitherState<Key extends 'keep_alive' | 'ping' | 'custom_payload'>(
  key: Key,
  packet: Clientbound<'1.20', Key>,
  { client, send, release }: Onward,
): Clientbound<'1.20', Key> | null {
  if (client.states.clientbound === 'play') return packet
  // A play packet shows that the server can take play packets too.
  release('serverbound')
  return send(`configuration.${key}`, packet as never)
}

/**
 * 1.20.2 added a phase between login and play, in which the client gets its registries. An older server sends those
 * with the join packet, so the phase is played out here while the server's packets wait.
 */
export const configuration = step(v1_20, v1_20_2, {
  state: (): State => ({ features: [] }),
  clientbound: {
    'login.success'(packet, { hold }) {
      hold('clientbound', FROM_SERVER_LIMIT, KICK)
      hold('serverbound', FROM_CLIENT_LIMIT, ['login.login_acknowledged'])
      return packet
    },
    login(join, context) {
      const { state, client, send, reply, hold, release } = context
      // A server forgets the settings when a proxy moves the player to another; the client will not repeat them.
      if (state.settings) reply('settings', state.settings)
      release('serverbound')

      const registries = new Writer()
      registries.nbt(join.dimensionCodec)
      if (state.registries?.equals(registries.finish())) return reshaped(join)
      Object.assign(state, { join, registries: registries.finish() })
      if (client.states.clientbound === 'configuration') configure(context, send, join)
      else {
        hold('clientbound', FROM_SERVER_LIMIT, KICK)
        send('start_configuration', {})
      }
      return null
    },
    feature_flags({ features }, { state }) {
      state.features = features
      return null
    },
    kick_disconnect: (packet, { client, send }) =>
      client.states.clientbound === 'play' ? packet : send('configuration.disconnect', packet),
    keep_alive: (packet, context) => inEitherState('keep_alive', packet, context),
    ping: (packet, context) => inEitherState('ping', packet, context),
    custom_payload: (packet, context) => inEitherState('custom_payload', withoutSurplus(packet), context),
    resource_pack_send: (packet, { state }) => (state.resourcePack = packet),
  },
  serverbound: {
    'login.login_acknowledged'(_, { hold }) {
      hold('clientbound', FROM_SERVER_LIMIT, BEFORE_JOIN)
      return null
    },
    configuration_acknowledged(_, context) {
      if (!context.state.join) throw new Error('the client was not asked to configure')
      configure(context, context.reply, context.state.join)
      return null
    },
    'configuration.finish_configuration'(_, { state, reply, release }) {
      if (!state.join) throw new Error('the client was not asked to finish configuring')
      reply('login', reshaped(state.join))
      state.join = undefined
      release('clientbound')
      return null
    },
    settings: (packet, { state }) => (state.settings = packet),
    'configuration.settings': (packet, { state, send }) => send('settings', (state.settings = packet)),
    'configuration.keep_alive': (packet, { send }) => send('keep_alive', packet),
    'configuration.pong': (packet, { send }) => send('pong', packet),
    'configuration.custom_payload': (packet, { send }) => send('custom_payload', packet),
    'configuration.resource_pack_receive': drop('it answers a pack that we sent again, and the server has its answer'),
  },
})
