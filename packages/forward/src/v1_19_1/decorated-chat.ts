import { drop } from '@viahost/core'
import { asCompound, asList, asString, ProtocolVersion, readRegistryCodec, readText, step } from '@viahost/minecraft'
import type { Compound, FromServer, Leg, Text } from '@viahost/minecraft'
import { unsignedMessage, withArgumentTypes } from '../shared/command-tree'
import { CHAT_TYPES } from '../v1_19/system-chat'

const { v1_19, v1_19_1 } = ProtocolVersion

interface State {
  /** The bodies of the server's chat types, by id. */
  types: (Compound | undefined)[]
}

type Parameters = Partial<Record<string, Text>> & { content: Text }

const UNSIGNED = { salt: 0n, signedPreview: false }

function decorated(decoration: Compound | undefined, parameters: Parameters, server: Leg): Text {
  const translate = asString(decoration?.translation_key)
  if (!decoration || translate === undefined) return parameters.content
  const frame = asCompound(readText({ ...asCompound(decoration.style), translate }, server))
  const names = asList(decoration.parameters) ?? []
  return { ...frame, with: names.map((name) => new Map(Object.entries(parameters)).get(asString(name) ?? '') ?? '') }
}

/** A type says whether a message shows in the chat, above the hotbar or both, and in what words. */
function show(
  type: number,
  parameters: Parameters,
  { state, server, send }: FromServer<'1.19', '1.19.1', State>,
): null {
  const body: Compound = state.types[type] ?? (type === CHAT_TYPES.game_info ? { overlay: {} } : { chat: {} })
  for (const place of ['chat', 'overlay']) {
    const display = asCompound(body[place])
    if (!display) continue
    const content = decorated(asCompound(display.decoration), parameters, server)
    send('system_chat', { content, isActionBar: place === 'overlay' })
  }
  return null
}

/**
 * 1.19.1 signs other bytes than 1.19, and has other chat types. So no signature or key is of use to the other side,
 * and messages reach the client decorated, as the server's own.
 */
export const decoratedChat = step(v1_19, v1_19_1, {
  state: (): State => ({ types: [] }),
  clientbound: {
    system_chat: ({ content, type }, context) => show(type, { content }, context),
    player_chat({ signedChatContent, unsignedChatContent, senderName, senderTeam, type }, context) {
      const content = unsignedChatContent ?? signedChatContent
      return show(type, { content, sender: senderName, team_name: senderTeam }, context)
    },
    player_info: (packet) => ({ ...packet, data: packet.data.map((entry) => ({ ...entry, crypto: undefined })) }),
    declare_commands: (tree) => withArgumentTypes(tree, unsignedMessage),
  },
  serverbound: {
    chat_message: (packet) => ({ ...packet, ...UNSIGNED, signature: Buffer.alloc(0) }),
    chat_command: (packet) => ({ ...packet, ...UNSIGNED, argumentSignatures: [] }),
    message_acknowledgement: drop('1.19 servers do not track which messages were seen'),
  },
  watch: {
    clientbound: {
      login({ dimensionCodec }, { state }) {
        const entries = readRegistryCodec(dimensionCodec).get('minecraft:chat_type') ?? []
        state.types = entries.map((entry) => asCompound(entry?.value))
      },
    },
  },
})
