import { float } from '../nbt/tag'
import { legOf } from './link.fixture'
import { hashComponent } from './memory'

const SKIN =
  'eyJ0ZXh0dXJlcyI6eyJTS0lOIjp7InVybCI6Imh0dHA6Ly90ZXh0dXJlcy5taW5lY3JhZnQubmV0L3RleHR1cmUvMjk1OWFjMjg0ZGZhY2NhNWE4ZTZjMTc5NjA5ODI1ODc1YTc2OGFmMzI5MWM3N2U4YTY4YmQ5MDM0ZGEzZWM2NCJ9fX0='
const stone = { type: 'stone', count: 1, components: {} }
const firstSound = 'entity.allay.ambient_with_item'
const equippable = {
  ...{ slot: 0, equipSound: firstSound, allowedEntities: ['acacia_boat'], shearingSound: firstSound },
  ...{ dispensable: true, swappable: true, damageOnHurt: true, equipOnInteract: false, canBeSheared: false },
}
const profile = {
  name: '',
  id: '19b880d9-1b55-4b25-ad41-0c52f5bb60b5',
  properties: [{ name: 'textures', value: SKIN }],
}

// The numbers are the game's hashes as ViaVersion's tests record them.
it.each<[string, unknown, number]>([
  ['use_cooldown', { seconds: 0.5, cooldownGroup: 'minecraft:stick' }, -524579578],
  ['custom_data', { id: 1, type: 'minecraft:stick', wow: {}, list: [float(0.3)], emptylist: [] }, -859008863],
  ['custom_model_data', { floats: [1], flags: [], strings: [], colors: [] }, 2007278159],
  [
    'lodestone_tracker',
    { target: { dimension: 'minecraft:wow', pos: { x: 5, y: 6, z: 7 } }, tracked: true },
    1876575779,
  ],
  ['use_remainder', { ...stone, components: { enchantment_glint_override: true } }, -95388252],
  ['container', [stone], 231516551],
  ['container', [undefined, stone], 1506540737],
  ['equippable', equippable, -1789860417],
  [
    'banner_patterns',
    [{ pattern: { assetId: 'minecraft:bricks', translationKey: 'some_key' }, color: 9 }],
    -2006113844,
  ],
  ['banner_patterns', [{ pattern: 'base', color: 0 }], 606382024],
  ['profile', profile, -1192115620],
])('hashes %s as the game does', (name, value, hash) => {
  expect(hashComponent(name, value, legOf('1.21.6', 'client'))).toBe(hash)
})
