/** Translation keys that a later client no longer has. From 1.21.2 on it also unloads keys that its files still list. */
import { before, type End } from '../items/end'
import type { VersionName } from '../step'
import { predecessorOf, successorOf } from './old-keys'

type Rename = [since: VersionName, old: string, now: string]

const family = (since: VersionName, old: string, now: string, names: string): Rename[] =>
  names.split(/\s+/).map((name) => [since, old.replace('*', name), now.replace('*', name)])

const attributes = (group: string, names: string): Rename[] =>
  family('1.21.2', `attribute.name.${group}.*`, 'attribute.name.*', names)

const RENAMES: Rename[] = [
  ['1.20.3', 'block.minecraft.grass', 'block.minecraft.short_grass'],
  ['1.20.5', 'item.minecraft.scute', 'item.minecraft.turtle_scute'],
  ['1.20.5', 'enchantment.minecraft.sweeping', 'enchantment.minecraft.sweeping_edge'],
  ...family(
    '1.21',
    'item.minecraft.music_disc_*.desc',
    'jukebox_song.minecraft.*',
    '5 11 13 blocks cat chirp far mall mellohi otherside pigstep relic stal strad wait ward',
  ),
  ...family('1.21.2', 'entity.minecraft.*', 'entity.minecraft.oak_*', 'boat chest_boat'),
  ...attributes('horse', 'jump_strength'),
  ...attributes('zombie', 'spawn_reinforcements'),
  ...attributes(
    'generic',
    `armor armor_toughness attack_damage attack_knockback attack_speed burning_time explosion_knockback_resistance
    fall_damage_multiplier flying_speed follow_range gravity jump_strength knockback_resistance luck max_absorption
    max_health movement_efficiency movement_speed oxygen_bonus safe_fall_distance scale step_height
    water_movement_efficiency`,
  ),
  ...attributes(
    'player',
    `block_break_speed block_interaction_range entity_interaction_range mining_efficiency sneaking_speed
    submerged_mining_speed sweeping_damage_ratio`,
  ),
  ['1.21.5', 'entity.minecraft.potion', 'entity.minecraft.splash_potion'],
  ['1.21.5', 'container.shulkerBox.more', 'item.container.more_items'],
  ...family(
    '1.21.5',
    'advancements.nether.use_lodestone.*',
    'advancements.adventure.use_lodestone.*',
    'title description',
  ),
  ['1.21.9', 'block.minecraft.chain', 'block.minecraft.iron_chain'],
  // These gained arguments. Under a key that no client has, the fallback shows.
  ...family('1.21.9', 'commands.*', 'commands.*.old', 'setworldspawn.success spawnpoint.success.single'),
  ...family('1.21.9', 'commands.*', 'commands.*.old', 'spawnpoint.success.multiple'),
]

/** What a client shows if it lacks the key, for messages with no successor that takes the same arguments. */
const FALLBACKS = new Map(
  Object.entries({
    'argument.time.invalid_tick_count': 'The number of ticks cannot be negative',
    'arguments.nbtpath.too_large': 'That would make the NBT too large',
    'commands.advancement.advancementNotFound': 'There is no advancement named %s',
    'commands.drop.no_loot_table': '%s has no loot table',
    'commands.fillbiome.success': 'Set the biomes from %s, %s, %s to %s, %s, %s',
    'commands.function.success.multiple': 'Ran %s command(s) of %s functions',
    'commands.function.success.multiple.result': 'Ran %s functions',
    'commands.function.success.single': 'Ran %s command(s) of function %s',
    'commands.function.success.single.result': 'The result of function %2$s is %1$s',
    'commands.publish.success': 'The game is open on port %s',
    'commands.setworldspawn.success.old': 'The world spawn is now at %s, %s, %s [%s]',
    'commands.spawnpoint.success.multiple.old': '%6$s players now spawn at %1$s, %2$s, %3$s [%4$s] in %5$s',
    'commands.spawnpoint.success.single.old': '%6$s now spawns at %1$s, %2$s, %3$s [%4$s] in %5$s',
    'commands.time.query': 'The time is %s',
    'commands.time.set': 'The time is now %s',
    'disconnect.closed': 'The connection was closed',
    'disconnect.disconnected': 'The server ended the connection',
    'disconnect.kicked': 'You were kicked',
    'disconnect.loginFailed': 'The login failed',
    'disconnect.overflow': 'A buffer overflowed',
    'disconnect.quitting': 'Leaving',
    'event.minecraft.raid.defeat': 'Defeat',
    'event.minecraft.raid.victory': 'Victory',
    'multiplayer.disconnect.out_of_order_chat': 'Chat messages arrived out of order',
    'multiplayer.disconnect.unsigned_chat': 'A chat message had no valid signature',
  }),
)

const byOldKey = new Map(RENAMES.map((rename) => [rename[1], rename]))
const byNewKey = new Map(RENAMES.map((rename) => [rename[2], rename]))

/** The newest key for one of the sender's, and the words to show where a client lacks it. */
export function readKey(sent: string, sender: End): { translate: string; fallback: string | undefined } {
  const { key, fallback } = successorOf(sent, sender) ?? { key: sent }
  const rename = byOldKey.get(key)
  const translate = rename && (before(sender, rename[0]) || before(sender, '1.21.2')) ? rename[2] : key
  return { translate, fallback: fallback ?? FALLBACKS.get(translate) }
}

export function writeKey(translate: string, fallback: string | undefined, receiver: End): string {
  const rename = byNewKey.get(translate)
  const key = rename && before(receiver, rename[0]) ? rename[1] : translate
  const predecessor = predecessorOf(key, receiver)
  if (predecessor !== undefined) return predecessor
  // Before fallbacks, a key that a client lacked was itself the pattern. The keys that have ours went only later.
  return before(receiver, '1.19.4') && !FALLBACKS.has(translate) ? (fallback ?? key) : key
}
