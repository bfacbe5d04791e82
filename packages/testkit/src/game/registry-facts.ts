import { V } from './versions'

/** Sizes of the built-in registries that minecraft-data does not list, by the version they start with. */
export const SIZES: Record<string, Record<number, number | undefined>> = {
  sound_event: {
    ...{ [V.v1_9]: 443, [V.v1_9_1]: 444, [V.v1_10]: 463, [V.v1_11]: 493, [V.v1_12]: 549, [V.v1_13]: 662 },
    ...{ [V.v1_14]: 795, [V.v1_15]: 810, [V.v1_16]: 985, [V.v1_16_2]: 992, [V.v1_17]: 1190, [V.v1_18]: 1203 },
    // From 1.20 the names are known, and give the size.
    ...{ [V.v1_19]: 1321, [V.v1_19_3]: 1392, [V.v1_19_4]: 1454, [V.v1_20]: undefined },
  },
  menu: { [V.v1_14]: 23, [V.v1_16]: 24, [V.v1_19_4]: 25, [V.v1_20]: 24, [V.v1_20_3]: 25 },
  block_entity_type: {
    [V.v1_18]: 34,
    [V.v1_19]: 36,
    [V.v1_19_3]: 38,
    [V.v1_19_4]: 40,
    [V.v1_20]: 41,
    [V.v1_20_3]: 43,
    [V.v1_20_5]: 44,
    [V.v1_21_2]: 45,
    [V.v1_21_5]: 47,
    [V.v1_21_9]: 49,
  },
  attribute: { [V.v1_20_5]: 22, [V.v1_21]: 31, [V.v1_21_2]: 32, [V.v1_21_6]: 35 },
  map_decoration_type: { [V.v1_13]: 27, [V.v1_20_2]: 34, [V.v1_20_5]: 35 },
  potion: { [V.v1_20_5]: 46 },
  stat_type: { [V.v1_13]: 9 },
  villager_type: { [V.v1_14]: 7 },
  villager_profession: { [V.v1_14]: 15 },
  // These hold only until the server starts to send the registry.
  enchantment: { [V.v1_20]: 39, [V.v1_20_5]: 42 },
  painting_variant: { [V.v1_13]: 26, [V.v1_19]: 30 },
  instrument: { [V.v1_20]: 8 },
  cat_variant: { [V.v1_19]: 11 },
  frog_variant: { [V.v1_19]: 3 },
}

/** The registries that a server sends, with the version that first does so. */
export const SYNCED_SINCE: Readonly<Record<string, number>> = {
  'worldgen/biome': V.v1_16_2,
  chat_type: V.v1_19,
  trim_pattern: V.v1_19_4,
  trim_material: V.v1_19_4,
  dimension_type: V.v1_16,
  damage_type: V.v1_19_4,
  wolf_variant: V.v1_20_5,
  banner_pattern: V.v1_20_5,
  painting_variant: V.v1_21,
  enchantment: V.v1_21,
  jukebox_song: V.v1_21,
  instrument: V.v1_21_2,
  wolf_sound_variant: V.v1_21_5,
  pig_variant: V.v1_21_5,
  frog_variant: V.v1_21_5,
  cat_variant: V.v1_21_5,
  cow_variant: V.v1_21_5,
  chicken_variant: V.v1_21_5,
  test_environment: V.v1_21_5,
  test_instance: V.v1_21_5,
  dialog: V.v1_21_6,
  zombie_nautilus_variant: V.v1_21_11,
  timeline: V.v1_21_11,
  world_clock: V.v26_1,
  pig_sound_variant: V.v26_1,
  cat_sound_variant: V.v26_1,
  cow_sound_variant: V.v26_1,
  chicken_sound_variant: V.v26_1,
}
