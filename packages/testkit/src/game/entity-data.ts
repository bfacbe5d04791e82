import { gameData, type GameData } from './game-data'
import { words } from './names'
import { MINECARTS } from './older-entity-types'
import { fieldsBefore1_19_4, fieldsOf1_8, serializerNames, type DataField } from './older-entity-data'
import { V } from './versions'

/** minecraft-data names each index of entity data; this is the serializer that the game declares for each name. */
const FIELDS_BY_SERIALIZER: Record<string, string> = {
  byte: `shared_flags living_entity_flags mob_flags flags client_flags pierce_level billboard_render_constraints
    item_display text_opacity style_flags main_gene hidden_gene pumpkin wool peek spell_casting loyalty
    player_mode_customisation player_main_hand shulker.color`,
  int: `air_supply ticks_frozen effect_color arrow_count stinger_count color variant remaining_anger_time type
    interpolation_start_delta_ticks interpolation_duration transformation_interpolation_start_delta_ticks
    transformation_interpolation_duration pos_rot_interpolation_duration brightness_override glow_color_override
    line_width background_color hurt hurtdir bubble_time collar_color display_block display_offset swell_dir
    moistness_level special_type attack_target phase rotation dark_ticks_remaining type_variant strength swag size
    unhappy_counter sneeze_counter eat_counter boost_time puff_state drop_seed_at_tick fuse client_anger_level
    target_a target_b target_c inv score hooked_entity value`,
  long: 'last_pose_change_tick anger_end_time',
  float: 'health radius view_range shadow_radius shadow_strength width height damage player_absorption',
  boolean: `custom_name_visible silent no_gravity effect_ambience dancing can_duplicate waiting baby playing_dead
    from_bucket paddle_left paddle_right dash is_lying relax_state_one custom_display is_powered is_ignited got_fish
    chest drowned_conversion moving show_bottom creepy stared_at is_celebrating shot_at_angle fuel is_charging
    is_screaming_goat has_left_horn has_right_horn immune_to_zombification response trusting saddle
    is_charging_crossbow is_dancing standing stray_conversion suffocating foil has_egg laying_egg going_home
    travelling using_item dangerous interested converting biting sheared in_ground can_move is_active
    is_tearing_down is_leash_holder stays_still immovable age_locked villager_finalized`,
  string: 'command_name',
  component: 'last_output text',
  optional_component: 'custom_name description',
  item_stack: 'item_stack item fireworks_item',
  rotations: 'head_pose body_pose left_arm_pose right_arm_pose left_leg_pose right_leg_pose',
  block_pos: 'treasure_pos start_pos travel_pos turtle.home_pos',
  optional_block_pos: 'sleeping_pos beam_target creaking.home_pos',
  direction: 'attach_face direction',
  optional_uuid: 'owneruuid trusted_0 trusted_1',
  block_state: 'block_state',
  optional_block_state: 'carry_state custom_display_block',
  compound_tag: 'shoulder_left shoulder_right',
  particle: 'particle',
  particles: 'effect_particles',
  villager_data: 'villager_data',
  optional_unsigned_int: 'attached_to_target tongue_target shoulder_parrot_left shoulder_parrot_right',
  pose: 'pose',
  painting_variant: 'painting_variant',
  sniffer_state: 'sniffer.state',
  armadillo_state: 'armadillo_state',
  copper_golem_state: 'copper_golem_state',
  weathering_copper_golem_state: 'weather_state',
  vector3: 'translation scale',
  quaternion: 'left_rotation right_rotation',
  resolvable_profile: 'profile',
}

const SERIALIZERS = new Map(
  Object.entries(FIELDS_BY_SERIALIZER).flatMap(([serializer, fields]) =>
    words(fields).map((field): [string, string] => [field, serializer]),
  ),
)

const HAS_VARIANT_REGISTRY = new Set(words('cat frog wolf pig cow chicken zombie_nautilus'))

const NAMES_IN_1_19_4: Record<string, string> = { zombie_pigman: 'zombified_piglin' }

/** The data fields of an entity type, by index; with holes in 1.8. */
export function declaredData(game: GameData, entityType: string): DataField[] {
  const { protocol } = game
  if (protocol < V.v1_19_4) {
    const later = declaredData(gameData(V.v1_19_4), NAMES_IN_1_19_4[entityType] ?? entityType)
    return protocol < V.v1_9 ? fieldsOf1_8(entityType, later) : fieldsBefore1_19_4(protocol, entityType, later)
  }
  const serializerOf = (name: string): string => {
    if (/^(sound_)?variant$/.test(name) && HAS_VARIANT_REGISTRY.has(entityType)) return `${entityType}_${name}`
    if (name === 'player_main_hand' && protocol >= V.v1_21_11) return 'humanoid_arm'
    if (name === 'type' && entityType === 'mooshroom' && protocol < V.v1_21_5) return 'string'
    const serializer = SERIALIZERS.get(`${entityType}.${name}`) ?? SERIALIZERS.get(name)
    if (!serializer) throw new Error(`No serializer is known for ${name} of ${entityType}`)
    return serializer
  }
  const { metadataKeys } = game.entities[game.idOf('entity_type', entityType)]
  return metadataKeys!.map((name) => ({ name, serializer: serializerOf(name) }))
}

export const isLiving = (game: GameData, entityType: string): boolean =>
  declaredData(game, entityType).some(({ name }) => name === 'health')

/** What the `type` of an entry of entity data is in this version: a name from 1.19.4, a number before. */
export const serializerField = ({ protocol }: GameData, serializer: string): string | number =>
  protocol < V.v1_19_4 ? serializerNames(protocol).indexOf(serializer) : serializer

/** The name of every type that a server of this version can spawn. */
export function entityTypes(game: GameData): string[] {
  const registered = Object.values(game.names('entity_type')!)
  if (game.protocol >= V.v1_13) return registered
  const objects = Object.values(game.names('object_type')!)
  return [
    ...new Set([...registered, ...objects, ...MINECARTS, ...words('player painting experience_orb lightning_bolt')]),
  ]
}
