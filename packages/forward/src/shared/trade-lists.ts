/** Until 1.14 a villager's trades came in a plugin message, whose items no codec sees. */
import { ProtocolVersion, Reader, readStack, step, Writer, writeStack } from '@viahost/minecraft'
import type { Clientbound, Leg, MinecraftStep } from '@viahost/minecraft'

type TradeList = Pick<Clientbound<'1.14', 'trade_list'>, 'windowId' | 'trades'>

export const TRADE_CHANNELS = { old: 'MC|TrList', namespaced: 'minecraft:trader_list' } as const

export function readTrades(data: Buffer, server: Leg): TradeList {
  const reader = new Reader(data)
  const windowId = reader.i32()
  const trades = Array.from({ length: reader.u8() }, () => ({
    inputItem1: readStack(reader, server),
    outputItem: readStack(reader, server),
    inputItem2: reader.bool() ? readStack(reader, server) : undefined,
    tradeDisabled: reader.bool(),
    nbTradeUses: reader.i32(),
    maximumNbTradeUses: reader.i32(),
    xp: 0,
    specialPrice: 0,
    priceMultiplier: 0,
  }))
  return { windowId, trades }
}

function writeTrades({ windowId, trades }: TradeList, client: Leg): Buffer {
  const writer = new Writer()
  writer.i32(windowId)
  writer.u8(trades.length)
  for (const trade of trades) {
    writeStack(writer, trade.inputItem1, client)
    writeStack(writer, trade.outputItem, client)
    writer.bool(trade.inputItem2 !== undefined)
    if (trade.inputItem2) writeStack(writer, trade.inputItem2, client)
    writer.bool(trade.tradeDisabled)
    writer.i32(trade.nbTradeUses)
    writer.i32(trade.maximumNbTradeUses)
  }
  return writer.finish()
}

/** The message keeps the server's form until the step that is next to the client, so items are converted once. */
export function tradesFor(version: ProtocolVersion, data: Buffer, ends: { client: Leg; server: Leg }): Buffer {
  return ends.client.version === version ? writeTrades(readTrades(data, ends.server), ends.client) : data
}

function tradesInPayload(server: ProtocolVersion, client: ProtocolVersion): MinecraftStep {
  const channel = client.olderThan(ProtocolVersion.v1_13) ? TRADE_CHANNELS.old : TRADE_CHANNELS.namespaced
  return step(server as ProtocolVersion<'1.8'>, client as ProtocolVersion<'1.8'>, {
    watch: {
      clientbound: {
        custom_payload(packet, context) {
          if (packet.channel === channel) packet.data = tradesFor(client, packet.data, context)
        },
      },
    },
  })
}

const versions = ProtocolVersion.getProtocols().filter(
  (each) => each.newerThanOrEqualTo(ProtocolVersion.v1_8) && each.olderThan(ProtocolVersion.v1_14),
)

/** A feature for each step before 1.14, but for that of 1.13, which also renames the channel. */
export const tradeLists: MinecraftStep[] = versions
  .slice(1)
  .flatMap((client, index) => (client === ProtocolVersion.v1_13 ? [] : tradesInPayload(versions[index], client)))
