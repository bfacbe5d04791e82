import type { Clientbound } from '@viahost/minecraft'

type OldTree = Clientbound<'1.13', 'declare_commands'>

/** How an argument is parsed, in any version. */
export interface ArgumentType {
  parser: string
  properties?: unknown
}

export const ONE_WORD = { parser: 'brigadier:string', properties: 'SINGLE_WORD' } as const
export const REST_OF_LINE = { parser: 'brigadier:string', properties: 'GREEDY_PHRASE' } as const

/** Replaces the type of each argument for which `replacement` gives one. */
export function withArgumentTypes<Tree>(
  tree: { nodes: { extraNodeData?: object }[] },
  replacement: (type: ArgumentType) => ArgumentType | undefined,
): Tree {
  const nodes = tree.nodes.map((node) => {
    const data = node.extraNodeData
    const type = data && 'parser' in data ? replacement(data as ArgumentType) : undefined
    return type ? { ...node, extraNodeData: { ...data, properties: undefined, ...type } } : node
  })
  return { ...tree, nodes } as Tree
}

/** A client signs arguments of this type, and from 1.19.1 refuses to run a command with one from a click. */
export function unsignedMessage({ parser }: ArgumentType): ArgumentType | undefined {
  return parser === 'minecraft:message' ? REST_OF_LINE : undefined
}

const ROOT = 0
const ARGUMENT = 2

/** Takes any line for a valid command, and asks the server how it might go on. */
export function askServerTree(): OldTree {
  const flags = { unused: 0, allows_restricted: 0, has_custom_suggestions: 0, has_redirect_node: 0, has_command: 0 }
  return {
    rootIndex: 0,
    nodes: [
      { flags: { ...flags, command_node_type: ROOT }, children: [1] },
      {
        flags: { ...flags, command_node_type: ARGUMENT, has_command: 1, has_custom_suggestions: 1 },
        children: [],
        extraNodeData: { name: 'command', ...REST_OF_LINE, suggestionType: 'minecraft:ask_server' },
      },
    ],
  }
}
