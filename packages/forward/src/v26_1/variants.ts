/** Babies got models, textures and sounds of their own. No adult texture fits them, so custom ones are born plain. */
import { asCompound, type Compound } from '@viahost/minecraft'
import { nameIn, type Upgrade } from '../registries/bodies'

/** Vanilla's textures are now named `cow_warm` for `warm_cow`, and `cat_red` for `red`. */
export function renamedTexture(mob: string, plainVariant: string): Upgrade {
  const oldTexture = new RegExp(`^entity/${mob}/(\\w+?)(?:_${mob})?$`)
  return (variant, { vanilla }) => {
    const variants = vanilla(`${mob}_variant`)
    const owner = variants.get(oldTexture.exec(nameIn(variant.asset_id))?.[1] ?? '')
    const { baby_asset_id } = owner ?? (variants.get(plainVariant) as Compound)
    return { ...variant, asset_id: (owner ?? variant).asset_id, baby_asset_id }
  }
}

export const wolfBabies: Upgrade = (wolf, { vanilla }) => {
  const coatOf = ({ assets }: Compound): string => nameIn(asCompound(assets)?.wild)
  const wolves = vanilla('wolf_variant')
  const owner = [...wolves.values()].find((each) => coatOf(each) === coatOf(wolf)) ?? wolves.get('pale')
  return { ...wolf, baby_assets: owner?.baby_assets }
}

export const wolfSoundsByAge: Upgrade = (sounds, { vanilla }) => ({
  adult_sounds: { step_sound: 'minecraft:entity.wolf.step', ...sounds },
  baby_sounds: vanilla('wolf_sound_variant').get('classic')?.baby_sounds,
})
