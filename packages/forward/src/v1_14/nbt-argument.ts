import { ProtocolVersion, step } from '@viahost/minecraft'
import { withArgumentTypes } from '../shared/command-tree'

const { v1_13_2, v1_14 } = ProtocolVersion

/** 1.14 renamed this type, and a client leaves out an argument whose type it does not know. */
export const nbtArgument = step(v1_13_2, v1_14, {
  clientbound: {
    declare_commands: (tree) =>
      withArgumentTypes(tree, ({ parser }) =>
        parser === 'minecraft:nbt' ? { parser: 'minecraft:nbt_compound_tag' } : undefined,
      ),
  },
})
