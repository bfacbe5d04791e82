import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

export const commandTree: RuleSet = ({ report }) => ({
  received: {
    declare_commands({ nodes, rootIndex }) {
      if (nodes[rootIndex]?.flags.command_node_type !== 0) report('value', `node ${rootIndex} is not a root`)
      nodes.forEach(({ children, redirectNode }: Params, index: number) => {
        const missing = [...children, redirectNode ?? index].find((other) => !nodes[other])
        if (missing !== undefined) report('value', `node ${index} refers to node ${missing} of ${nodes.length}`)
      })
    },
  },
})
