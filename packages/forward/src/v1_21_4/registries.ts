import { asCompound, ProtocolVersion, type Compound } from '@viahost/minecraft'
import { changeAt, nameIn, without } from '../registries/bodies'
import { registries as previous } from '../v1_21_2/registries'

const TRAIL_TICKS = 30

/** Music became a weighted list, and a trail's duration is no longer random. */
export function upgradeBiome(biome: Compound): Compound {
  const withMusic = changeAt(biome, 'effects', (effects) =>
    asCompound(effects.music) ? { ...effects, music: [{ data: effects.music, weight: 1 }] } : effects,
  )
  return changeAt(withMusic, 'effects.particle.options', (particle) =>
    nameIn(particle.type) === 'trail' ? { duration: TRAIL_TICKS, ...particle } : particle,
  )
}

export function upgradeTrimMaterial(material: Compound): Compound {
  return {
    override_armor_assets: material.override_armor_materials,
    ...without(material, 'item_model_index override_armor_materials'),
  }
}

export const registries = previous.next(ProtocolVersion.v1_21_4, {
  bodies: { 'worldgen/biome': upgradeBiome, trim_material: upgradeTrimMaterial },
})
