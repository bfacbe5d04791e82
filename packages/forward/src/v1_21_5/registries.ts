import { ProtocolVersion, type Compound } from '@viahost/minecraft'
import { without } from '../registries/bodies'
import { registries as previous, upgradeBiome, upgradeTrimMaterial } from '../v1_21_4/registries'
import { tags } from './tags'

function wolfAssets({ wild_texture: wild, tame_texture: tame, angry_texture: angry }: Compound): Compound {
  return { assets: { wild, tame, angry } }
}

export const registries = previous.next(ProtocolVersion.v1_21_5, {
  added: {
    cat_variant: '*',
    chicken_variant: '*',
    cow_variant: '*',
    frog_variant: '*',
    pig_variant: '*',
    wolf_sound_variant: '*',
    // It came with 1.21.4, but is recorded only in the shape that it has from here on.
    trim_material: 'resin',
  },
  // Servers built on minecraft-data send 1.21.2's bodies as 1.21.4's, so that release's upgrades run again.
  bodies: {
    'worldgen/biome': upgradeBiome,
    trim_material: (material) => without(upgradeTrimMaterial(material), 'ingredient'),
    trim_pattern: (pattern) => without(pattern, 'template_item'),
    wolf_variant: wolfAssets,
  },
  references: {
    wolf_sound_variant: { sound_event: 'ambient death growl hurt pant whine'.replace(/\w+/g, '$&_sound') },
  },
  tags,
})
