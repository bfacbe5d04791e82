// Stands in for the server that a bot would join. It knows nothing of viahost.
import { once } from 'node:events'
import minecraftProtocol from 'minecraft-protocol'

export async function startEchoServer() {
  const server = minecraftProtocol.createServer({ host: '127.0.0.1', port: 0, version: '1.20.1', 'online-mode': false })
  server.on('playerJoin', (player) => {
    const world = 'minecraft:overworld'
    player.write('login', {
      entityId: 1,
      gameMode: 1,
      previousGameMode: -1,
      worldNames: [world],
      dimensionCodec: server.options.registryCodec,
      worldType: world,
      worldName: world,
      hashedSeed: 0n,
      maxPlayers: 1,
      viewDistance: 2,
      simulationDistance: 2,
      portalCooldown: 0,
    })
    player.write('position', { x: 0, y: 64, z: 0, yaw: 0, pitch: 0, flags: 0, teleportId: 1 })
    player.write('update_health', { health: 20, food: 20, foodSaturation: 5 })
    player.on('chat_message', ({ message }) => {
      const text = `${player.username} said ${message} in protocol ${player.protocolVersion}`
      player.write('system_chat', { content: JSON.stringify({ text }), isActionBar: false })
    })
  })
  await once(server, 'listening')
  return server
}
