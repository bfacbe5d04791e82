import { words } from '../game/names'
import { perVersion, V } from '../game/versions'
import { allOf, anything, between, boolean, depending, entryOf, identifier, isObject, listOf } from '../judge/shapes'
import { number, oneOf, record, satisfying, setOf, string, type Shape } from '../judge/shapes'
import { style, text } from './text'

const each = (keys: string, shape: Shape): Record<string, Shape> =>
  Object.fromEntries(words(keys).map((key) => [key, shape]))

const sound = depending((value) => (isObject(value) ? record({ sound_id: identifier }) : entryOf('sound_event')))
const sounds = (kinds: string): Shape => record(each(kinds.replace(/\w+/g, '$&_sound'), sound))
const positive = satisfying('a positive number', (value) => typeof value === 'number' && value > 0)
const sectionMultiple = satisfying('a multiple of 16', (value) => value % 16 === 0)
const color = satisfying(
  'a colour',
  (value) => typeof value === 'number' || Array.isArray(value) || /^#[0-9a-f]{6}$/i.test(value),
)

/** Checks the fields with these keys wherever they lie in a value too varied to describe whole. */
function anywhere(fields: Record<string, Shape>): Shape {
  const walk: Shape = (value, path, inspection) => {
    if (typeof value !== 'object') return
    for (const [key, member] of Object.entries(value)) {
      if (Object.hasOwn(fields, key) && !isObject(member)) fields[key](member, `${path}.${key}`, inspection)
      else walk(member, `${path}.${key}`, inspection)
    }
  }
  return walk
}

const environmentAttributes: Shape = (value, path, inspection) => {
  record({})(value, path, inspection)
  // Without the reference list only the form of a name can be checked.
  const wellFormed = satisfying('an environment attribute', (name) =>
    /^(minecraft:)?(visual|audio|gameplay)\//.test(name),
  )
  const known = inspection.game.names('environment_attribute') ? entryOf('environment_attribute') : wellFormed
  for (const name of Object.keys(value)) known(name, path, inspection)
  anywhere(each('sound loop', sound))(value, path, inspection)
}

const biomeCategories = (protocol: number): string[] =>
  words(`none taiga extreme_hills jungle mesa plains savanna icy the_end beach forest ocean desert river swamp mushroom
    nether ${protocol >= V.v1_17 ? 'underground' : ''} ${protocol >= V.v1_18 ? 'mountain' : ''}`)

function biome(protocol: number): Shape {
  const music = record({ sound, min_delay: number, max_delay: number, replace_current_music: boolean })
  // Before 1.20.5 an optional field that does not parse counts as absent.
  const ambience = protocol >= V.v1_20_5 && {
    'grass_color_modifier?': oneOf('none', 'dark_forest', 'swamp'),
    'particle?': record({ options: record({ type: entryOf('particle_type') }), probability: number }),
    'ambient_sound?': sound,
    'mood_sound?': record({ sound, ...each('tick_delay block_search_extent offset', number) }),
    'additions_sound?': record({ sound, tick_chance: number }),
    'music?': protocol < V.v1_21_4 ? music : listOf(record({ data: music, weight: number })),
  }
  return record({
    ...(protocol < V.v1_19_4 ? { precipitation: oneOf('none', 'rain', 'snow') } : { has_precipitation: boolean }),
    ...(protocol < V.v1_18 && each('depth scale', number)),
    category: protocol < V.v1_19 && oneOf(...biomeCategories(protocol)),
    ...each('temperature downfall', number),
    'attributes?': protocol >= V.v1_21_11 && environmentAttributes,
    effects:
      protocol >= V.v1_21_11
        ? record(each('water_color foliage_color? dry_foliage_color? grass_color?', color))
        : record({ ...each('fog_color water_color water_fog_color sky_color', number), ...ambience }),
  })
}

function dimensionType(protocol: number): Shape {
  const bounds = record(each('min_inclusive max_inclusive', between(0, 15)))
  const spread = protocol < V.v1_20_5 ? record({ value: bounds }) : bounds
  return record({
    ...each('has_skylight has_ceiling', boolean),
    ...(protocol < V.v1_21_11 &&
      each('ultrawarm natural bed_works respawn_anchor_works piglin_safe has_raids', boolean)),
    ...(protocol < V.v1_16_2 ? { shrunk: boolean } : { coordinate_scale: number }),
    ambient_light: number,
    logical_height: protocol < V.v1_17 ? between(0, 256) : number,
    min_y: protocol >= V.v1_17 && allOf(between(-2032, 2031), sectionMultiple),
    height: protocol >= V.v1_17 && allOf(between(16, 4064), sectionMultiple),
    infiniburn: protocol < V.v1_18_2 ? identifier : satisfying('a tag name', (value) => /^#/.test(value)),
    monster_spawn_block_light_limit: protocol >= V.v1_19 && between(0, 15),
    monster_spawn_light_level:
      protocol >= V.v1_19 &&
      depending((value) =>
        isObject(value) ? (/uniform$/.test(value.type) ? spread : record({ type: identifier })) : between(0, 15),
      ),
    'attributes?': protocol >= V.v1_21_11 && environmentAttributes,
    'timelines?': protocol >= V.v1_21_11 && setOf('timeline'),
    'skybox?': protocol >= V.v1_21_11 && oneOf('none', 'overworld', 'end'),
    has_ender_dragon_fight: protocol >= V.v26_1 && boolean,
    'default_clock?': protocol >= V.v26_1 && entryOf('world_clock'),
  })
}

const cost = record(each('base per_level_above_first', number))
const enchantment = record({
  description: text,
  ...each('supported_items primary_items?', setOf('item')),
  'exclusive_set?': setOf('enchantment'),
  weight: between(1, 1024),
  max_level: between(1, 255),
  ...each('min_cost max_cost', cost),
  anvil_cost: number,
  slots: listOf(string),
  'effects?': anywhere({
    ...each('blocks immune_blocks', setOf('block')),
    items: setOf('item'),
    // Most fields called type name a kind of effect; a tag there is always one of entity types.
    type: depending((value) => (/^#/.test(value) ? setOf('entity_type') : anything)),
    attribute: entryOf('attribute'),
    damage_type: entryOf('damage_type'),
    sound: depending((value) => (Array.isArray(value) ? listOf(sound) : sound)),
  }),
})

const decoration = record({
  translation_key: string,
  parameters: listOf(oneOf('sender', 'target', 'content')),
  'style?': style,
})

const firstDisplay = record({
  'decoration?': record({
    translation_key: string,
    parameters: listOf(oneOf('sender', 'team_name', 'content')),
    style,
  }),
})
const firstChatType = record({
  ...each('chat? overlay?', firstDisplay),
  'narration?': allOf(firstDisplay, record({ priority: oneOf('chat', 'system') })),
})

/** What a version's client demands of the body of each entry, by registry. */
export const registryBodies = perVersion(({ protocol }): Record<string, Shape | undefined> => {
  const hasBabies = protocol >= V.v26_1
  const textures = { asset_id: identifier, baby_asset_id: hasBabies && identifier }
  const byAge = (shape: Shape): Shape => record(each('adult_sounds baby_sounds', shape))
  const wolfAssets = record(each('wild tame angry', identifier))
  return {
    'worldgen/biome': biome(protocol),
    dimension_type: dimensionType(protocol),
    enchantment,
    chat_type: protocol < V.v1_19_1 ? firstChatType : record({ chat: decoration, narration: decoration }),
    damage_type: record({
      message_id: string,
      scaling: oneOf('never', 'when_caused_by_living_non_player', 'always'),
      exhaustion: number,
      'effects?': oneOf('hurt', 'thorns', 'drowning', 'burning', 'poking', 'freezing'),
      'death_message_type?': oneOf('default', 'fall_variants', 'intentional_game_design'),
    }),
    trim_pattern: record({
      asset_id: identifier,
      description: text,
      template_item: protocol < V.v1_21_5 && entryOf('item'),
    }),
    trim_material: record({
      asset_name: string,
      description: text,
      ingredient: protocol < V.v1_21_5 && entryOf('item'),
      item_model_index: protocol < V.v1_21_4 && number,
    }),
    banner_pattern: record({ asset_id: identifier, translation_key: string }),
    painting_variant: record({
      asset_id: identifier,
      ...each('width height', between(1, 16)),
      ...(protocol >= V.v1_21_2 && each('title? author?', text)),
    }),
    jukebox_song: record({
      sound_event: sound,
      description: text,
      length_in_seconds: positive,
      comparator_output: between(0, 15),
    }),
    instrument: record({ sound_event: sound, description: text, ...each('use_duration range', positive) }),
    wolf_variant:
      protocol < V.v1_21_5
        ? record({ ...each('wild_texture tame_texture angry_texture', identifier), biomes: setOf('worldgen/biome') })
        : record({ assets: wolfAssets, baby_assets: hasBabies && wolfAssets }),
    wolf_sound_variant: hasBabies
      ? byAge(sounds('ambient death growl hurt pant whine step'))
      : sounds('ambient death growl hurt pant whine'),
    cat_variant: record(textures),
    frog_variant: record({ asset_id: identifier }),
    pig_variant: record({ ...textures, 'model?': oneOf('normal', 'cold') }),
    chicken_variant: record({ ...textures, 'model?': oneOf('normal', 'cold') }),
    cow_variant: record({ ...textures, 'model?': oneOf('normal', 'cold', 'warm') }),
    zombie_nautilus_variant: record({ asset_id: identifier, 'model?': oneOf('normal', 'warm') }),
    cat_sound_variant: byAge(sounds('ambient stray_ambient hiss hurt death eat beg_for_food purr purreow')),
    pig_sound_variant: byAge(sounds('ambient hurt death step eat')),
    chicken_sound_variant: byAge(sounds('ambient hurt death step')),
    cow_sound_variant: sounds('ambient hurt death step'),
    dialog: record({
      type: identifier,
      title: text,
      'dialogs?': depending((value) => (typeof value === 'string' ? setOf('dialog') : anything)),
    }),
    timeline: record({ clock: protocol >= V.v26_1 && entryOf('world_clock'), 'tracks?': environmentAttributes }),
    world_clock: record({}),
    test_environment: record({ type: identifier }),
    test_instance: record({ type: identifier }),
  }
})
