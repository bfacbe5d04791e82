import type { Step } from '@viahost/core'
import { RejectedMessage } from '../codec/bytes'
import { ChatType, checkPlayerChat, hasSender } from '../codec/chat'
import type { ClassicChat, FormattedChat, PlainChat, PlayerChat } from '../codec/chat'
import { Extension } from '../codec/layouts'
import { fitsCp437 } from '../codec/text'
import { negotiated, type End, type Ends } from '../translation/end'
import { SpadesVersion } from '../versions'
import { step } from './step'

const { v0_75, chatR1, chatR2 } = SpadesVersion

/** 0.75 needs an id even where nobody speaks. Not 255, which marks a system message as the reason of a kick. */
const NO_SENDER = 254

const asParts = ({ text, ...header }: PlainChat): FormattedChat => ({ ...header, parts: [{ text }] })
const asPlain = ({ parts, ...header }: FormattedChat): PlainChat => ({
  ...header,
  text: parts.map(({ text }) => text).join(''),
})

function classicText(text: string, reader: End): Pick<ClassicChat, 'text' | 'utf8'> {
  const shown = text.replaceAll('\0', '')
  if (shown === '') throw new RejectedMessage('the message is empty')
  return { text: shown, utf8: reader.takesUtf8 && !fitsCp437(shown) }
}

function fromClassicServer({ playerId, type, text }: ClassicChat): PlainChat {
  return hasSender(type)
    ? { type, senderId: playerId, text }
    : { type: type > ChatType.error ? ChatType.system : type, text }
}

function toClassicClient({ type, senderId = NO_SENDER, text }: PlainChat, ends: Ends): ClassicChat {
  const lastKnown = negotiated(ends, Extension.messageTypes) ? ChatType.error : ChatType.system
  return { playerId: senderId, type: type > lastKnown ? ChatType.system : type, ...classicText(text, ends.client) }
}

function fromClassicClient({ type, text }: ClassicChat): PlayerChat {
  checkPlayerChat({ type, text })
  return { type, text }
}

function toClassicServer({ type, text }: PlayerChat, { client: { playerId }, server }: Ends): ClassicChat {
  if (playerId === null) throw new RejectedMessage('the server has not given the player an id yet')
  return { playerId, type, ...classicText(text, server) }
}

export const chatSteps: readonly Step[] = [
  step(v0_75, chatR1, {
    clientbound: { chat_message: fromClassicServer },
    serverbound: { chat_message: toClassicServer },
  }),
  step(v0_75, chatR2, {
    clientbound: { chat_message: (chat) => asParts(fromClassicServer(chat)) },
    serverbound: { chat_message: toClassicServer },
  }),
  step(chatR1, v0_75, {
    clientbound: { chat_message: toClassicClient },
    serverbound: { chat_message: fromClassicClient },
  }),
  step(chatR2, v0_75, {
    clientbound: { chat_message: (chat, ends) => toClassicClient(asPlain(chat), ends) },
    serverbound: { chat_message: fromClassicClient },
  }),
  // Direct, since the way through 0.75 would lose the types that both revisions have.
  step(chatR1, chatR2, { clientbound: { chat_message: asParts } }),
  step(chatR2, chatR1, { clientbound: { chat_message: asPlain } }),
]
