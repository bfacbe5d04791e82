import { ProtocolVersion } from '@viahost/minecraft'
import { stylesAt } from '../registries/texts'
import { registries as previous } from '../v1_19/registries'

/** Chat types were made anew, so vanilla's take the place of the server's. */
export const registries = previous.next(ProtocolVersion.v1_19_1, {
  added: { chat_type: '*' },
  texts: { chat_type: stylesAt('chat.style narration.style') },
})
