import { isDeepStrictEqual } from 'node:util'
import { toPlain } from '../game/nbt'
import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

const [PICK_UP, DRAG] = [0, 5]

/** Undefined for an empty stack. */
function contentOf({ blockId, itemId = blockId, itemCount, itemDamage, nbtData }: Params): unknown {
  return itemId > 0 && itemCount > 0 ? [itemId, itemCount, itemDamage, nbtData && toPlain(nbtData)] : undefined
}

/** Through 1.16.5 a click says what it found, and the server refuses all clicks until its refusal is echoed. */
export const transactions: RuleSet = ({ protocol, report }) => {
  if (protocol >= V.v1_17) return {}
  /** By `window/slot`, as far as nothing has moved since the server sent it. */
  const contents = new Map<string, unknown>()
  /** Window id to action number. */
  const refused = new Map<number, number>()
  const forget = (): void => contents.clear()
  return {
    sent: {
      set_slot({ windowId, slot, item }) {
        // The player's own slots also show in each other window.
        for (const key of contents.keys()) if (windowId !== -1 && !key.startsWith(`${windowId}/`)) contents.delete(key)
        contents.set(`${windowId}/${slot}`, contentOf(item))
      },
      window_items({ windowId, items }) {
        forget()
        items.forEach((item: Params, slot: number) => contents.set(`${windowId}/${slot}`, contentOf(item)))
      },
      transaction: ({ windowId, action, accepted }) => accepted || refused.set(windowId, action),
      respawn: forget,
    },
    received: {
      transaction: ({ windowId, action }) => refused.get(windowId) === action && refused.delete(windowId),
      window_click({ windowId, slot, mode, item }) {
        const [key, claimed] = [`${windowId}/${slot}`, contentOf(item)]
        if (refused.has(windowId)) report(54, `a click came before the echo of refused action ${refused.get(windowId)}`)
        if (mode === DRAG && claimed) report(54, 'a drag carries a stack')
        if (mode === PICK_UP && contents.has(key) && !isDeepStrictEqual(claimed, contents.get(key))) {
          report(
            54,
            `a click on slot ${slot} carries ${JSON.stringify(claimed)}, not ${JSON.stringify(contents.get(key))}`,
          )
        }
        forget()
      },
      set_creative_slot: forget,
      block_dig: forget,
      close_window: forget,
    },
    finish() {
      for (const action of refused.values()) report(54, `refused action ${action} was not echoed`)
    },
  }
}
