// An addon. Load it with: viahost proxy --target HOST --addon examples/addon/welcome.mjs
import { defineAddon, JoinEvent, onPacket, ProtocolVersion } from 'viahost'

export default defineAddon({
  name: 'welcome',
  version: '1.0.0',
  requires: ['minecraft'],
  config: {
    greeting: { default: 'Welcome', min: 1, max: 100 },
    hidden: { default: 'spoiler', min: 1 },
  },
  enable(manager, { config, logger }) {
    // Written once for 1.20, these packets reach clients of every later version.
    const packets = manager.getProtocolManager().createPacketTransformer(ProtocolVersion.v1_20)
    const tell = (players, text) =>
      packets.send(players, 'system_chat', { content: { text, color: 'gold' }, isActionBar: false }, { event: false })

    manager.getEvents().on(JoinEvent, ({ connection }) => {
      tell(connection, `${config.greeting}, ${connection.username}! You play on ${connection.clientVersion}.`)
    })

    onPacket(manager, { direction: 'clientbound', name: 'system_chat' }, (event) => {
      if (!JSON.stringify(event.fields.content).includes(config.hidden)) return
      event.cancel()
      logger.info(`Hid a message from ${event.connection.username}`)
    })

    manager.getCommandHandler().registerSubCommand({
      name: 'say',
      usage: '<text>',
      description: 'Tells all players something',
      execute({ args, reply }) {
        const players = manager.getConnections().filter(({ joined }) => joined)
        tell(players, args.join(' '))
        reply(`Told ${players.length}`)
      },
    })
  },
})
