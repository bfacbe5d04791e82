import { words } from './names'
import { V } from './versions'

/** `id:name` by the version that gave the id out. The names are those of 1.13, whatever the version called them. */
type Numbering = Record<number, string>

/** The ids of spawn_entity_living before 1.13. */
const MOBS: Numbering = {
  [V.v1_8]: `30:armor_stand 50:creeper 51:skeleton 52:spider 53:giant 54:zombie 55:slime 56:ghast 57:zombie_pigman
    58:enderman 59:cave_spider 60:silverfish 61:blaze 62:magma_cube 63:ender_dragon 64:wither 65:bat 66:witch
    67:endermite 68:guardian 90:pig 91:sheep 92:cow 93:chicken 94:squid 95:wolf 96:mooshroom 97:snow_golem 98:ocelot
    99:iron_golem 100:horse 101:rabbit 120:villager`,
  [V.v1_9]: '69:shulker',
  [V.v1_10]: '102:polar_bear',
  [V.v1_11]: `4:elder_guardian 5:wither_skeleton 6:stray 23:husk 27:zombie_villager 28:skeleton_horse 29:zombie_horse
    31:donkey 32:mule 34:evoker 35:vex 36:vindicator 103:llama`,
  [V.v1_12]: '37:illusioner 105:parrot',
}

/** The ids of spawn_entity before 1.14. */
const OBJECTS: Numbering = {
  [V.v1_8]: `1:boat 2:item 10:minecart 50:tnt 51:end_crystal 60:arrow 61:snowball 62:egg 63:fireball 64:small_fireball
    65:ender_pearl 66:wither_skull 70:falling_block 71:item_frame 72:eye_of_ender 73:potion 75:experience_bottle
    76:firework_rocket 77:leash_knot 78:armor_stand 90:fishing_bobber`,
  [V.v1_9]: '3:area_effect_cloud 67:shulker_bullet 91:spectral_arrow 93:dragon_fireball',
  [V.v1_11]: '68:llama_spit 79:evoker_fangs',
  [V.v1_13]: '94:trident',
}

/** By the spawn data of object 10. */
export const MINECARTS = ['', 'chest_', 'furnace_', 'tnt_', 'spawner_', 'hopper_', 'command_block_'].map(
  (kind) => `${kind}minecart`,
)

function namesById(numbering: Numbering, protocol: number): string[] {
  const names: string[] = []
  for (const [since, entries] of Object.entries(numbering)) {
    if (Number(since) > protocol) break
    for (const [id, name] of words(entries).map((entry) => entry.split(':'))) names[Number(id)] = name
  }
  return names
}

/** With holes. */
export const mobNames = (protocol: number): string[] => namesById(MOBS, protocol)
export const objectNames = (protocol: number): string[] => namesById(OBJECTS, protocol)
