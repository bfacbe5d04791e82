/**
 * The game's entity classes from 1.8 to 1.19.3, with the data that each declares. minecraft-data has this from 1.19.4.
 *
 * A line holds classes that are alike, then `|` and their fields; it extends the line above it that is indented less,
 * and `+` continues the line before. A capital marks a class that never spawns. A field is `name:serializer`.
 * `@versions` limits a class or a field. From 1.9 on, fields are numbered in this order, parents first. 1.8 has only the
 * fields with a `#index`; it sends booleans as bytes, and `/serializer` names any other difference.
 */
export const ENTITY_CLASSES = `
Entity | shared_flags:byte#0 air_supply:int#1/short custom_name:string@..1.12.2#2 custom_name:optional_component@1.13..
+ custom_name_visible:boolean#3 silent:boolean#4 no_gravity:boolean@1.10.. pose:pose@1.14.. ticks_frozen:int@1.17..
  experience_orb leash_knot lightning_bolt dragon_fireball@1.9.. shulker_bullet@1.9..
  evoker_fangs@1.11.. llama_spit@1.11.. marker@1.17..
  egg ender_pearl experience_bottle eye_of_ender fireball small_fireball snowball | item_stack:item_stack@1.14..
  splash_potion | stray_item:item_stack@1.9..1.9.3 item_stack:item_stack stray_item:item_stack@1.10
  area_effect_cloud@1.9.. | radius:float color:int waiting:boolean particle:particle@1.13.. particle_id:int@..1.12.2
  + particle_first:int@1.10..1.12.2 particle_second:int@1.10..1.12.2
  AbstractArrow | flags:byte#16 shooter:optional_uuid@1.13.1..1.15.2 pierce_level:byte@1.14..
    arrow | effect_color:int
    spectral_arrow@1.9..
    trident@1.13.. | loyalty:byte foil:boolean@1.15..
  Vehicle | hurt:int#17 hurtdir:int#18 damage:float#19
    boat chest_boat@1.19.. | type:int paddle_left:boolean paddle_right:boolean bubble_time:int@1.13..
    minecart | display_block:int#20 display_offset:int#21 custom_display:boolean#22
      chest_minecart hopper_minecart spawner_minecart tnt_minecart
      furnace_minecart | fuel:boolean#16
      command_block_minecart | command_name:string#23 last_output:string@1.8#24 last_output:component
  end_crystal | crystal_health:int@1.8#8 beam_target:optional_block_pos show_bottom:boolean
  falling_block | start_pos:block_pos
  firework_rocket | fireworks_item:item_stack#8 boosted_entity:int@1.11.1..1.13.2
  + attached_to_target:optional_unsigned_int@1.14.. shot_at_angle:boolean@1.14..
  fishing_bobber | hooked_entity:int biting:boolean@1.16..
  item | item:item_stack#10
  item_frame glow_item_frame@1.17.. | item:item_stack#8 rotation:int#9/byte
  painting | painting_variant:painting_variant@1.19..
  tnt | fuse:int
  wither_skull | dangerous:boolean#10
  Living | living_entity_flags:byte health:float#6 effect_color:int#7 effect_ambience:boolean#8 arrow_count:int#9/byte
  + stinger_count:int@1.15.. sleeping_pos:optional_block_pos@1.14..
    player | player_absorption:float#17 score:int#18 player_mode_customisation:byte#10 player_main_hand:byte
    + shoulder_left:compound_tag@1.12.. shoulder_right:compound_tag@1.12..
    armor_stand | client_flags:byte#10 head_pose:rotations#11 body_pose:rotations#12 left_arm_pose:rotations#13
    + right_arm_pose:rotations#14 left_leg_pose:rotations#15 right_leg_pose:rotations#16
    Mob | mob_flags:byte#15
      endermite giant silverfish squid
      bat blaze cave_spider iron_golem spider vex@1.11.. | flags:byte#16
      allay@1.19.. | dancing:boolean@1.19.1.. can_duplicate:boolean@1.19.1..
      creeper | swell_dir:int#16/byte is_powered:boolean#17 is_ignited:boolean#18
      dolphin@1.13.. | treasure_pos:block_pos got_fish:boolean moistness_level:int
      ender_dragon | phase:int
      enderman | carry_state:optional_block_state#16/short creepy:boolean#18 stared_at:boolean@1.15..
      ghast | is_charging:boolean#16
      glow_squid@1.17.. | dark_ticks_remaining:int
      guardian elder_guardian@1.11.. | guardian_flags:byte@..1.10#16/int moving:boolean@1.11.. attack_target:int#17
      magma_cube slime phantom@1.13.. | size:int#16/byte
      shulker@1.9.. | attach_face:direction attach_pos:optional_block_pos@..1.16.4 peek:byte color:byte@1.11..
      snow_golem | pumpkin:byte
      warden@1.19.. | client_anger_level:int
      wither | target_a:int#17 target_b:int#18 target_c:int#19 inv:int#20
      zoglin@1.16.. | baby:boolean
      cod@1.13.. salmon@1.13.. tadpole@1.19.. | from_bucket:boolean
        pufferfish@1.13.. | puff_state:int
        tropical_fish@1.13.. | type_variant:int
      piglin@1.16.. | baby:boolean@..1.16.1 immune_to_zombification:boolean baby:boolean@1.16.2..
      + is_charging_crossbow:boolean is_dancing:boolean
      piglin_brute@1.16.2.. | immune_to_zombification:boolean
      ravager@1.14.. | is_celebrating:boolean@1.14..
        witch | using_item:boolean#21
        vindicator@1.11..1.11.1 | illager_flags:byte
        Illager | illager_flags:byte@1.12..1.13.2
          vindicator@1.12..
          evoker@1.11.. illusioner@1.12.. | spell_casting:byte
          pillager@1.14.. | is_charging_crossbow:boolean
      stray@1.11.. wither_skeleton@1.11.. | skeleton_type:int@..1.10#13/byte arms_raised:boolean@1.9..1.13.2
        skeleton | stray_conversion:boolean@1.17..
      zombie zombified_piglin husk@1.11.. drowned@1.13.. | baby:boolean#12 zombie_type:int@..1.10#13/byte
      + special_type:int@1.11.. converting:boolean@..1.10#14 arms_raised:boolean@1.9..1.13.2 drowned_conversion:boolean@1.13..
        zombie_villager@1.11.. | converting:boolean profession:int@..1.13.2 villager_data:villager_data@1.14..
      Ageable | age:byte@1.8#12 baby:boolean
        chicken cow
        axolotl@1.17.. | variant:int playing_dead:boolean from_bucket:boolean
        bee@1.15.. | flags:byte remaining_anger_time:int
        fox@1.14.. | type:int flags:byte trusted_0:optional_uuid trusted_1:optional_uuid
        frog@1.19.. | variant:frog_variant tongue_target:optional_unsigned_int
        goat@1.17.. | is_screaming_goat:boolean has_left_horn:boolean@1.19.. has_right_horn:boolean@1.19..
        hoglin@1.16.. | immune_to_zombification:boolean
        mooshroom | type:string@1.14..
        ocelot@1.14.. | trusting:boolean
        panda@1.14.. | unhappy_counter:int sneeze_counter:int eat_counter:int main_gene:byte hidden_gene:byte flags:byte
        pig | saddle:boolean#16 boost_time:int@1.11.1..
        polar_bear@1.10.. | standing:boolean
        rabbit | type:int#18/byte
        sheep | wool:byte#16
        strider@1.16.. | boost_time:int suffocating:boolean saddle:boolean
        turtle@1.13.. | home_pos:block_pos has_egg:boolean laying_egg:boolean travel_pos:block_pos going_home:boolean
        + travelling:boolean
        wandering_trader@1.14.. | unhappy_counter:int@1.14.1..
          villager | profession:int@..1.13.2#16 villager_data:villager_data@1.14..
        horse@..1.10 | flags:byte#16/int horse_type:int#19/byte type_variant:int#20 horse_owner:string@1.8#21
        + horse_owner:optional_uuid horse_armor:int#22
        skeleton_horse@1.11.. zombie_horse@1.11.. | flags:byte horse_owner:optional_uuid
          horse@1.11.. | type_variant:int horse_armor:int@..1.13.2
          camel@1.19.3.. | dash:boolean last_pose_change_tick:long
          donkey@1.11.. mule@1.11.. | chest:boolean
            llama@1.11.. trader_llama@1.14.. | strength:int swag:int variant:int
        Tameable | flags:byte#16 owneruuid:string@1.8#17 owneruuid:optional_uuid
          cat@1.14.. | breed:int@..1.18.2 variant:cat_variant@1.19.. is_lying:boolean relax_state_one:boolean collar_color:int
          ocelot@..1.13.2 | ocelot_type:int#18/byte
          parrot@1.12.. | variant:int
          wolf | tail_health:float@..1.14.4#18 interested:boolean#19 collar_color:int#20/byte remaining_anger_time:int@1.16..
`
