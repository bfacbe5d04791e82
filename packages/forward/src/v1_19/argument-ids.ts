import { ProtocolVersion, step } from '@viahost/minecraft'
import { ONE_WORD, withArgumentTypes, type ArgumentType } from '../shared/command-tree'

const { v1_18_2, v1_19 } = ProtocolVersion

const VANILLA_TYPES = new Set([
  ...'bool double float integer long string'.split(' ').map((name) => `brigadier:${name}`),
  ...`angle block_pos block_predicate block_state color column_pos component dimension entity entity_anchor entity_summon
  float_range function game_profile int_range item_enchantment item_predicate item_slot item_stack message mob_effect
  nbt_compound_tag nbt_path nbt_tag objective objective_criteria operation particle resource resource_location
  resource_or_tag rotation score_holder scoreboard_slot swizzle team time uuid vec2 vec3`
    .split(/\s+/)
    .map((name) => `minecraft:${name}`),
])

const numbered = ({ parser }: ArgumentType): ArgumentType | undefined =>
  VANILLA_TYPES.has(parser) ? undefined : ONE_WORD

/** 1.19 numbers the types of arguments, which leaves no way to name one that a mod or a plugin made up. */
export const argumentIds = step(v1_18_2, v1_19, {
  clientbound: {
    declare_commands: (tree) => withArgumentTypes(tree, numbered),
  },
})
