import type { Bot } from 'mineflayer'
import type { Vec3 } from 'vec3'
import { blockComparison } from '../game/counterparts'
import type { Untyped } from '../game/sources'
import { peerVersion, V, type VersionLike } from '../game/versions'
import { isAcknowledged, startBot, stopBot } from './bot'
import { until } from './waiting'

export interface ScenarioOptions {
  /** The bot under test, usually behind a proxy. */
  player: { version: VersionLike; port: number }
  /** A bot of the world's own version, connected directly. */
  witness: { version: VersionLike; port: number }
  /** Told each thing that has been seen to work. */
  onStep?: (description: string) => void
  /** Runs after the last step, while both bots are connected and nothing is owed: the time to ask the judges. */
  beforeLeaving?: (player: Bot, witness: Bot) => void | Promise<void>
}

type Step = (player: Bot, witness: Bot) => Promise<string>

const FIRST_HOTBAR_SLOT = 36
const BUILDING_BLOCK = 'gold_block'

const protocolOf = (bot: Bot): number => peerVersion(bot.version).protocol
const stateAt = (bot: Bot, at: Vec3): number =>
  protocolOf(bot) < V.v1_13
    ? bot.world.getBlockType(at) * 16 + bot.world.getBlockData(at)
    : bot.world.getBlockStateId(at)
const blockName = (bot: Bot, position: Vec3): string | undefined => bot.blockAt(position)?.name
const seenBy = (observer: Bot, other: Bot): Bot['entity'] | undefined => observer.players[other.username]?.entity

async function say(speaker: Bot, message: string, listener: Bot, expected = message): Promise<void> {
  const heard: string[] = []
  const listen = (line: string): void => void heard.push(line)
  listener.on('messagestr', listen)
  speaker.chat(message)
  await until(listener, `"${expected}" in chat`, () => heard.some((line) => line.includes(expected)))
  listener.off('messagestr', listen)
}

const bothSee = (bots: Bot[], position: Vec3, name: string): Promise<unknown> =>
  Promise.all(bots.map((bot) => until(bot, `${name} at ${position}`, () => blockName(bot, position) === name)))

/** Puts both on a stone platform above the terrain, by command, so that the rest does not depend on the landscape. */
const runCommands: Step = async (player, witness) => {
  const centre = witness.entity.position.floored()
  centre.y = 120
  for (let x = -1; x <= 3; x++) {
    for (let z = -1; z <= 2; z++) player.chat(`/setblock ${centre.x + x} ${centre.y - 1} ${centre.z + z} stone`)
  }
  await bothSee([player, witness], centre.offset(3, -1, 2), 'stone')
  for (const [bot, place] of [
    [player, centre.offset(0.5, 0, 0.5)],
    [witness, centre.offset(0.5, 0, 2.5)],
  ] as const) {
    bot.chat(`/tp ${place.x} ${place.y} ${place.z}`)
    await until(bot, `a teleport to ${place}`, () => bot.entity.position.distanceTo(place) < 1)
  }
  return 'ran commands that built a platform and teleported onto it'
}

const compareTerrain: Step = async (player, witness) => {
  const corner = witness.entity.position.floored().offset(-8, 0, -8)
  const corners = [0, 15].flatMap((x) => [0, 15].map((z) => corner.offset(x, 0, z)))
  for (const bot of [player, witness]) await until(bot, 'the terrain', () => corners.every((at) => bot.blockAt(at)))
  const compare = blockComparison(player.version, witness.version)
  const kinds = new Set<number>()
  let compared = 0
  for (corner.y = protocolOf(witness) < V.v1_18 ? 0 : -4; corner.y < 124; corner.y++) {
    for (let cell = 0; cell < 256; cell++, compared++) {
      const at = corner.offset(cell & 15, 0, cell >> 4)
      const real = stateAt(witness, at)
      const difference = compare(real, stateAt(player, at))
      if (difference) throw new Error(`At ${at} the witness's ${difference}`)
      kinds.add(real)
    }
    // Keeps the connections served.
    await new Promise(setImmediate)
  }
  if (kinds.size < 3) throw new Error(`The terrain has only the states ${[...kinds].join(' and ')}`)
  return `saw the same ${compared} blocks, of ${kinds.size} kinds, as the witness`
}

const chat: Step = async (player, witness) => {
  await say(player, 'Hello from the player, grüß dich', witness)
  await say(witness, 'Hello from the witness ☃', player)
  return 'chatted both ways'
}

const receiveItems: Step = async (player, witness) => {
  witness.chat(`/give ${player.username} diamond 7`)
  await until(player, '7 diamonds', () =>
    player.inventory.items().some(({ name, count }) => name === 'diamond' && count === 7),
  )
  return 'received 7 diamonds'
}

const setItems: Step = async (player, witness) => {
  const Item: Untyped = player.inventory.items()[0].constructor
  const slot = FIRST_HOTBAR_SLOT + 1
  const item = Item.toNotch(new Item(player.registry.itemsByName[BUILDING_BLOCK].id, 5))
  // Here and in placing, mineflayer's own way of waiting would leave a timer running for five seconds.
  player._client.write('set_creative_slot', { slot, item })
  await until(player, `5 ${BUILDING_BLOCK} back from the server`, () => {
    const stack = player.inventory.slots[slot]
    return stack?.name === BUILDING_BLOCK && stack.count === 5
  })
  player.setQuickBarSlot(1)
  await until(witness, `${BUILDING_BLOCK} in hand`, () => seenBy(witness, player)?.heldItem?.name === BUILDING_BLOCK)
  return `set ${BUILDING_BLOCK} in the hotbar, and was seen holding it`
}

const placeAndDig: Step = async (player, witness) => {
  const place = player.entity.position.floored().offset(2, 0, 1)
  const support = player.blockAt(place.offset(0, -1, 0))!
  await (player as Untyped)._genericPlace(support, place.minus(support.position), { swingArm: 'right' })
  await bothSee([player, witness], place, BUILDING_BLOCK)
  await player.dig(player.blockAt(place)!)
  await bothSee([player, witness], place, 'air')
  await until(player, 'the acknowledgement of its digging', () => isAcknowledged(player))
  return 'placed a block and dug it out again'
}

async function walk(walker: Bot, observer: Bot): Promise<void> {
  const start = walker.entity.position.clone()
  await walker.lookAt(start.offset(10, 1.6, 0), true)
  walker.setControlState('forward', true)
  // Stopping on the walker's own progress keeps it on the platform however late the observer is.
  const stopAfterOneBlock = (): void => {
    if (walker.entity.position.x > start.x + 1) walker.clearControlStates()
  }
  walker.on('physicsTick', stopAfterOneBlock)
  await until(observer, `${walker.username} where they walked to`, () => {
    const seen = seenBy(observer, walker)?.position
    return seen && seen.x > start.x + 1 && seen.distanceTo(walker.entity.position) < 0.5
  })
  walker.off('physicsTick', stopAfterOneBlock)
}

const move: Step = async (player, witness) => {
  await walk(player, witness)
  await walk(witness, player)
  return 'was seen moving, and saw the witness move'
}

const STEPS = [chat, runCommands, compareTerrain, receiveItems, setItems, placeAndDig, move]

/** Plays in a world from `startWorld`, and throws at the first thing that either bot does not see. */
export async function playScenario(options: ScenarioOptions): Promise<void> {
  const bots: Bot[] = []
  try {
    bots.push(await startBot({ ...options.witness, username: 'Witness' }))
    bots.push(await startBot({ ...options.player, username: 'Player' }))
    const [witness, player] = bots
    for (const step of STEPS) {
      const description = await step(player, witness)
      options.onStep?.(description)
    }
    // A last round trip brings in every answer to what went before.
    await say(player, 'Goodbye', player)
    await options.beforeLeaving?.(player, witness)
  } finally {
    await Promise.all(bots.map(stopBot))
  }
}
