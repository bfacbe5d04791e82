import { words } from './names'
import { V, within, type Span } from './versions'

export interface DataField {
  readonly name: string
  readonly serializer: string
}

const SERIALIZERS_OF_1_8 = words('byte short int float string item_stack block_pos rotations')
const SERIALIZERS =
  words(`byte int long float string component optional_component item_stack boolean rotations block_pos
  optional_block_pos direction optional_uuid optional_block_state compound_tag particle villager_data
  optional_unsigned_int pose cat_variant frog_variant optional_global_pos painting_variant`)

const sinceByName = (namesBySince: Record<number, string>): Map<string, number> =>
  new Map(Object.entries(namesBySince).flatMap(([since, names]) => words(names).map((name) => [name, Number(since)])))

const SERIALIZER_SINCE = sinceByName({
  [V.v1_12]: 'compound_tag',
  [V.v1_13]: 'optional_component particle',
  [V.v1_14]: 'villager_data optional_unsigned_int pose',
  [V.v1_19]: 'cat_variant frog_variant optional_global_pos painting_variant',
  [V.v1_19_3]: 'long',
})

/** The serializers by id, up to 1.19.3. From 1.19.4 the schema itself names them. */
export const serializerNames = (protocol: number): string[] =>
  protocol < V.v1_9 ? SERIALIZERS_OF_1_8 : SERIALIZERS.filter((name) => (SERIALIZER_SINCE.get(name) ?? 0) <= protocol)

/** The fields of 1.19.4 that 1.9 lacks, by name or by `type.name`. */
const FIELD_SINCE = sinceByName({
  [V.v1_10]: 'no_gravity',
  [V.v1_11]: 'shulker.color',
  [V.v1_11_1]: 'attached_to_target pig.boost_time',
  [V.v1_12]: 'shoulder_left shoulder_right',
  [V.v1_13]: 'bubble_time drowned_conversion',
  [V.v1_14]: `pose sleeping_pos pierce_level shot_at_angle is_celebrating trusting mooshroom.type fireball.item_stack
    small_fireball.item_stack egg.item_stack ender_pearl.item_stack experience_bottle.item_stack snowball.item_stack
    eye_of_ender.item_stack`,
  [V.v1_14_1]: 'villager.unhappy_counter wandering_trader.unhappy_counter',
  [V.v1_15]: 'stinger_count foil stared_at',
  [V.v1_16]: 'biting wolf.remaining_anger_time',
  [V.v1_17]: 'ticks_frozen stray_conversion',
  [V.v1_19]: 'painting_variant has_left_horn has_right_horn',
  [V.v1_19_1]: 'dancing can_duplicate',
})

const HORSES = /horse|donkey|mule|llama$|camel/
const SKELETONS = /skeleton$|stray/
const ZOMBIES = /zombie(_villager|_pigman)?$|husk|drowned/

/**
 * What else was different, latest change first: in these types, the named field gave way to a list of fields, in which
 * `*` is the field itself.
 */
const CHANGES: [span: Span, types: RegExp, field: string, formerly: string][] = [
  [{ since: V.v1_11 }, HORSES, 'flags', '* owneruuid:optional_uuid'],
  [{ before: V.v1_19 }, /^cat$/, 'variant', 'variant:int'],
  [{ before: V.v1_17 }, /^shulker$/, 'attach_face', '* attach_pos:optional_block_pos'],
  [{ before: V.v1_16_2 }, /^piglin$/, 'baby', ''],
  [{ before: V.v1_16_2 }, /^piglin$/, 'immune_to_zombification', 'baby:boolean *'],
  [{ since: V.v1_13_1, before: V.v1_16 }, /arrow|trident/, 'flags', '* shooter:optional_uuid'],
  [{ before: V.v1_15 }, /^wolf$/, 'interested', 'tail_health:float *'],
  [{ before: V.v1_14 }, /^horse$/, 'type_variant', '* armor:int'],
  [{ before: V.v1_14 }, /^ocelot$/, 'baby', '* flags:byte owneruuid:optional_uuid cat_type:int'],
  [{ before: V.v1_14 }, /villager$/, 'villager_data', 'profession:int'],
  [{ before: V.v1_14 }, /^firework/, 'attached_to_target', 'attached_to_target:int'],
  [{ before: V.v1_14 }, SKELETONS, 'mob_flags', '* arms_raised:boolean'],
  [{ before: V.v1_14 }, ZOMBIES, 'special_type', '* arms_raised:boolean'],
  [{ since: V.v1_12, before: V.v1_14 }, /^(evoker|illusioner)$/, 'mob_flags', '* illager_flags:byte'],
  [{ before: V.v1_14 }, /^vindicator$/, 'mob_flags', '* illager_flags:byte'],
  [{ before: V.v1_13 }, /./, 'custom_name', 'custom_name:string'],
  [{ before: V.v1_13 }, /cloud/, 'particle', 'particle_id:int'],
  [{ since: V.v1_10, before: V.v1_13 }, /cloud/, 'particle_id', '* particle_first:int particle_second:int'],
  [{ before: V.v1_11 }, /^horse$/, 'type_variant', 'kind:int * owneruuid:optional_uuid'],
  [{ before: V.v1_11 }, SKELETONS, 'arms_raised', 'kind:int *'],
  [{ before: V.v1_11 }, ZOMBIES, 'special_type', 'kind:int converting:boolean'],
  [{ before: V.v1_11 }, /^guardian$/, 'moving', 'guardian_flags:byte'],
]

const fieldOf = (declaration: string): DataField => {
  const [name, serializer] = declaration.split(':').slice(-2)
  return { name, serializer }
}

/** The fields of a type in a version from 1.9 to 1.19.3, given those that it has in 1.19.4. */
export function fieldsBefore1_19_4(protocol: number, type: string, later: readonly DataField[]): DataField[] {
  const sinceOf = (name: string): number => FIELD_SINCE.get(`${type}.${name}`) ?? FIELD_SINCE.get(name) ?? 0
  return CHANGES.filter(([span, types]) => within(protocol, span) && types.test(type)).reduce(
    (fields, [, , changed, formerly]) =>
      fields.flatMap((field) => {
        if (field.name !== changed) return [field]
        return formerly ? words(formerly).map((each) => (each === '*' ? field : fieldOf(each))) : []
      }),
    later.filter(({ name }) => sinceOf(name) <= protocol),
  )
}

/** `index:name:serializer`, for the types that match, or that have the named field in 1.19.4. */
const FIELDS_OF_1_8: [types: RegExp | string, fields: string][] = [
  [/./, '0:shared_flags:byte 1:air_supply:short 2:custom_name:string 3:custom_name_visible:byte 4:silent:byte'],
  ['health', '6:health:float 7:effect_color:int 8:effect_ambience:byte 9:arrow_count:byte'],
  ['mob_flags', '15:mob_flags:byte'],
  ['baby', '12:baby:byte'],
  [/^player$/, '10:player_mode_customisation:byte 16:cape:byte 17:player_absorption:float 18:score:int'],
  [
    /^armor_stand$/,
    `10:client_flags:byte 11:head_pose:rotations 12:body_pose:rotations 13:left_arm_pose:rotations
     14:right_arm_pose:rotations 15:left_leg_pose:rotations 16:right_leg_pose:rotations`,
  ],
  [/^(bat|blaze|iron_golem|arrow|wolf|ocelot)$|spider/, '16:flags:byte'],
  [/^horse$/, '16:flags:int 19:kind:byte 20:type_variant:int 21:owneruuid:string 22:armor:int'],
  [/^ocelot$/, '17:owneruuid:string 18:cat_type:byte'],
  [/^wolf$/, '17:owneruuid:string 18:tail_health:float 19:interested:byte 20:collar_color:byte'],
  [/^pig$/, '16:saddle:byte'],
  [/^rabbit$/, '18:type:byte'],
  [/^sheep$/, '16:wool:byte'],
  [/^villager$/, '16:profession:int'],
  [/^enderman$/, '16:carry_state:short 17:carry_data:byte 18:creepy:byte'],
  [ZOMBIES, '13:kind:byte 14:converting:byte'],
  [/^creeper$/, '16:swell_dir:byte 17:is_powered:byte 18:is_ignited:byte'],
  [/^ghast$/, '16:is_charging:byte'],
  ['size', '16:size:byte'],
  [/^skeleton$/, '13:kind:byte'],
  [/^witch$/, '21:using_item:byte'],
  [/^wither$/, '17:target_a:int 18:target_b:int 19:target_c:int 20:inv:int'],
  [/^guardian$/, '16:guardian_flags:int 17:attack_target:int'],
  ['hurtdir', '17:hurt:int 18:hurtdir:int 19:damage:float'],
  [/minecart/, '20:display_block:int 21:display_offset:int 22:custom_display:byte'],
  ['fuel', '16:fuel:byte'],
  ['command_name', '23:command_name:string 24:last_output:string'],
  [/^item$/, '10:item:item_stack'],
  [/^item_frame$/, '8:item:item_stack 9:rotation:byte'],
  [/^firework/, '8:fireworks_item:item_stack'],
  [/^end_crystal$/, '8:crystal_health:int'],
  [/^wither_skull$/, '10:dangerous:byte'],
]

/** By index, with holes. */
export function fieldsOf1_8(type: string, later: readonly DataField[]): DataField[] {
  const fields: DataField[] = []
  for (const [types, declarations] of FIELDS_OF_1_8) {
    if (typeof types === 'string' ? !later.some(({ name }) => name === types) : !types.test(type)) continue
    for (const declaration of words(declarations)) fields[parseInt(declaration)] = fieldOf(declaration)
  }
  return fields
}
