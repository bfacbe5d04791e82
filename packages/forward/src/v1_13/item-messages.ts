import { ProtocolVersion, step, Writer, writeStack, type FromClient } from '@viahost/minecraft'
import { TRADE_CHANNELS, tradesFor } from '../shared/trade-lists'

const { v1_11, v1_12_2, v1_13 } = ProtocolVersion

/** A server ends the connection over a longer plugin message. */
const MAX_PAYLOAD_BYTES = 32_767

function sendMessage(channel: string, write: (writer: Writer) => void, { send }: FromClient<'1.12.2', '1.13'>): null {
  const writer = new Writer()
  write(writer)
  const data = writer.finish()
  if (data.length > MAX_PAYLOAD_BYTES)
    throw new Error(`${channel} would take ${data.length} bytes, and the server accepts ${MAX_PAYLOAD_BYTES}`)
  return send('custom_payload', { channel, data })
}

/** What windows and books had said in plugin messages became packets, or got a new channel. */
export const itemMessages = step(v1_12_2, v1_13, {
  watch: {
    clientbound: {
      custom_payload({ channel, data }, context) {
        if (channel === 'MC|BOpen') context.send('custom_payload', { channel: 'minecraft:book_open', data })
        if (channel !== TRADE_CHANNELS.old) return
        context.send('custom_payload', { channel: TRADE_CHANNELS.namespaced, data: tradesFor(v1_13, data, context) })
      },
    },
  },
  serverbound: {
    edit_book: ({ new_book, signing }, context) =>
      sendMessage(signing ? 'MC|BSign' : 'MC|BEdit', (writer) => writeStack(writer, new_book, context.server), context),
    pick_item: ({ slot }, context) => sendMessage('MC|PickItem', (writer) => writer.varint(slot), context),
    select_trade: ({ slot }, context) => sendMessage('MC|TrSel', (writer) => writer.i32(slot), context),
    name_item({ name }, context) {
      // The server ignores a longer name.
      const maxLength = context.server.version.olderThan(v1_11) ? 30 : 35
      return sendMessage('MC|ItemName', (writer) => writer.string(name.slice(0, maxLength)), context)
    },
    set_beacon_effect: ({ primary_effect, secondary_effect }, context) =>
      sendMessage('MC|Beacon', (writer) => [primary_effect, secondary_effect].forEach((id) => writer.i32(id)), context),
  },
})
