import { ProtocolVersion, step } from '@viahost/minecraft'
import { unsignedMessage, withArgumentTypes, type ArgumentType } from '../shared/command-tree'

const { v1_19_1, v1_19_3 } = ProtocolVersion

const REGISTRY_OF_TYPE = new Map([
  ['minecraft:entity_summon', 'minecraft:entity_type'],
  ['minecraft:item_enchantment', 'minecraft:enchantment'],
  ['minecraft:mob_effect', 'minecraft:mob_effect'],
])

function successor(type: ArgumentType): ArgumentType | undefined {
  const { parser, properties } = type
  const registry = REGISTRY_OF_TYPE.get(parser)
  if (registry) return { parser: 'minecraft:resource', properties: { registry } }
  // The old names now mean a look-up, and a client disconnects over one in a registry that only servers have.
  if (parser === 'minecraft:resource' || parser === 'minecraft:resource_or_tag')
    return { parser: `${parser}_key`, properties }
  return unsignedMessage(type)
}

/** 1.19.3 has one type of argument for the entries of every registry. */
export const registryArguments = step(v1_19_1, v1_19_3, {
  clientbound: {
    declare_commands: (tree) => withArgumentTypes(tree, successor),
  },
})
