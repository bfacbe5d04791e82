import type { RuleSet } from '../judge/rule-set'

const MAX_BUNDLED_PACKETS = 4096

export const bundles: RuleSet = ({ report }) => {
  let bundled: number | undefined
  return {
    received: {
      '*'(_, { name }) {
        if (name === 'bundle_delimiter') bundled = bundled === undefined ? 0 : undefined
        else if (bundled === undefined) return
        else if (name === 'start_configuration') report(45, 'a change of state is inside a bundle')
        else if (++bundled === MAX_BUNDLED_PACKETS + 1) report(45, `a bundle has over ${MAX_BUNDLED_PACKETS} packets`)
      },
    },
    finish() {
      if (bundled !== undefined) report(45, `a bundle of ${bundled} packets was never closed`)
    },
  }
}
