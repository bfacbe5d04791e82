import { boot, TestChannel } from '../host.fixture'
import { ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler, type Handler, type UserConnection } from '../index'

const decompress: Handler = { inbound: (message, context) => context.fireInbound(message.subarray(2)) }
const compress: Handler = { outbound: (message, context) => context.write(Buffer.concat([Buffer.from('z:'), message])) }

// Each layout adds the Via handlers, and returns the names that compression is later added before.
const layouts: Record<string, (connection: UserConnection) => [string, string]> = {
  codec(connection) {
    const { pipeline } = connection.channel
    pipeline.addLast('packet_codec', {})
    pipeline.addBefore('packet_codec', ViaCodecHandler.NAME, new ViaCodecHandler(connection))
    return ['packet_codec', 'packet_codec']
  },
  'split, decoder first': (connection) => split(connection, 'packet_decoder', 'packet_encoder', false),
  'split, encoder first': (connection) => split(connection, 'packet_decoder', 'packet_encoder', true),
  'split, around one codec': (connection) => split(connection, 'packet_codec', 'packet_codec', false),
}

function split(connection: UserConnection, decoder: string, encoder: string, reversed: boolean): [string, string] {
  const { pipeline } = connection.channel
  for (const name of new Set(reversed ? [encoder, decoder] : [decoder, encoder])) pipeline.addLast(name, {})
  const injector = connection.manager.getInjector()
  pipeline.addBefore(decoder, injector.getDecoderName(), new ViaDecodeHandler(connection))
  pipeline.addBefore(encoder, injector.getEncoderName(), new ViaEncodeHandler(connection))
  return [decoder, encoder]
}

afterEach(() => jest.useRealTimers())

describe.each(Object.keys(layouts))('%s', (layout) => {
  test.each([
    [false, 'serverbound', 'clientbound'],
    [true, 'clientbound', 'serverbound'],
  ])('with clientSide %s gives the same bytes, before and after compression', async (clientSide, inward, outward) => {
    const { manager } = await boot()
    jest.useFakeTimers()
    const channel = new TestChannel()
    const [decoder, encoder] = layouts[layout](manager.createUserConnection(channel, clientSide))
    const play = (prefix: string) => {
      for (const text of ['a', 'ping', 'later']) channel.receive(prefix + text)
      for (const text of ['b', 'ping', 'later']) channel.send(text)
      jest.runAllTimers()
      return [channel.application.splice(0), channel.wire.splice(0)]
    }
    const application = [`${inward}(a)`, 'pong', 'timer']

    expect(play('')).toEqual([application, ['pong', `${outward}(b)`, 'timer']])
    channel.pipeline.addBefore(decoder, 'decompress', decompress).addBefore(encoder, 'compress', compress)
    expect(play('z:')).toEqual([application, ['z:pong', `z:${outward}(b)`, 'z:timer']])
  })
})

test('a decoder with no encoder says what is missing', async () => {
  const { manager, log } = await boot()
  const channel = new TestChannel()
  channel.pipeline.addLast(ViaDecodeHandler.NAME, new ViaDecodeHandler(manager.createUserConnection(channel, false)))
  channel.receive('ping')
  expect(log[0]).toContain('neither a ViaEncodeHandler nor a ViaCodecHandler')
  expect(channel.closes).toBe(1)
})
