/** What clients need of the oldest release that has a step. Only a server that is not vanilla lacks any of it. */
import { asCompound, ProtocolVersion, type Compound } from '@viahost/minecraft'
import { changeAt } from './bodies'
import { RegistryRelease } from './release'
import { stylesAt, textsAt } from './texts'

/** An item's data changes shape with most releases, and a speck of the item looks the same without. */
function withPlainItem(particle: Compound): Compound {
  const stack = asCompound(particle.item)
  return stack ? { ...particle, item: stack.id } : particle
}

export const registries = new RegistryRelease(ProtocolVersion.v1_20, {
  // Clients fill missing chunks with plains. No other biome is added, since their number sets the width of chunk data.
  added: { 'worldgen/biome': 'plains', chat_type: '*', damage_type: '*', trim_material: '*', trim_pattern: '*' },
  pruned: { 'worldgen/biome': (biome) => changeAt(biome, 'effects.particle.options', withPlainItem) },
  references: {
    'worldgen/biome': { sound_event: 'sound ambient_sound', block: 'Name block_state', item: 'item' },
    dimension_type: { block: 'infiniburn' },
    trim_material: { item: 'ingredient' },
    trim_pattern: { item: 'template_item' },
  },
  texts: {
    chat_type: stylesAt('chat.style narration.style'),
    trim_material: textsAt('description'),
    trim_pattern: textsAt('description'),
  },
  tags: {
    added: {
      fluid: { water: 'water flowing_water', lava: 'lava flowing_lava' },
      block: {
        climbable: 'ladder scaffolding vine *_vines *_vines_plant',
        dirt: 'dirt *_dirt grass_block podzol mycelium *moss_block mud muddy_mangrove_roots',
        sand: 'sand red_sand suspicious_sand',
        nylium: '*_nylium',
        terracotta: '*terracotta -*_glazed_terracotta',
        bamboo_plantable_on: '#sand #dirt *gravel bamboo bamboo_sapling',
        small_dripleaf_placeable: 'clay moss_block',
        big_dripleaf_placeable: '#small_dripleaf_placeable #dirt farmland',
        dead_bush_may_place_on: '#sand #terracotta #dirt',
        mushroom_grow_block: '#nylium mycelium podzol',
      },
      item: {
        swords: '*_sword',
        axes: '*_axe',
        pickaxes: '*_pickaxe',
        shovels: '*_shovel',
        hoes: '*_hoe',
        planks: '*_planks',
        stone_tool_materials: 'cobblestone blackstone cobbled_deepslate',
      },
    },
  },
})
