import { V } from '../game/versions'
import type { Handlers, RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'
import { componentHash } from './component-hashes'
import { handlerExceptions } from './exceptions'

const PLAYER_WINDOW = 0
const MAX_STACK_SIZE = 99

/** The last is the off hand. */
export const playerWindowSlots = (protocol: number): number => (protocol < V.v1_9 ? 45 : 46)

/** Handlers that see each stack which a server puts into a window. */
const onEachStack = (see: (stack: Params) => void): Handlers => ({
  '*'({ item, items = [], carriedItem, contents }, { name }) {
    if (!/^(set_slot|window_items|set_cursor_item|set_player_inventory)$/.test(name)) return
    for (const stack of [item, ...items, carriedItem, contents]) if (stack?.itemCount > 0) see(stack)
  },
})

export const clientInventory: RuleSet = (court) => {
  const { protocol, game, report } = court
  const exceptions = handlerExceptions(court)
  const checkSlot = (windowId: number, slot: number): void => {
    if (windowId === PLAYER_WINDOW && (slot < 0 || slot >= playerWindowSlots(protocol))) {
      exceptions.report(10, `the player's window has no slot ${slot}`)
    }
  }
  return {
    received: {
      ...onEachStack(({ itemId, itemCount, components }) => {
        const item = game.items[itemId]
        if (protocol < V.v1_20_5 || !item) return
        const limit = components.find(({ type }: Params) => type === 'max_stack_size')?.data ?? item.stackSize
        if (itemCount > limit) report(57, `a stack of ${itemCount} ${item.name} would be cut to ${limit}`)
      }),
      'login.success': exceptions.readLoginSuccess,
      set_slot: ({ windowId, slot }) => checkSlot(windowId, slot),
      window_items: ({ windowId, items }) => checkSlot(windowId, Math.max(0, items.length - 1)),
    },
  }
}

export const serverInventory: RuleSet = ({ protocol, model, report, warn }) => {
  if (protocol < V.v1_17_1) return {}
  const issuedStates = new Set([0])
  const latestState = new Map<number, number>()
  /** By `item id/component`: the hashes of the values seen, with undefined for a value that is not hashed here. */
  const knownHashes = new Map<string, Set<number | undefined>>()

  const enchantmentName = (id: number): string => {
    const name = model.entry('enchantment', id)?.name ?? ''
    return name.includes(':') ? name : `minecraft:${name}`
  }
  const remember = ({ itemId, components = [] }: Params): void => {
    if (protocol < V.v1_21_5) return
    for (const { type, data } of components) {
      const key = `${itemId}/${type}`
      knownHashes.set(key, (knownHashes.get(key) ?? new Set()).add(componentHash(type, data, enchantmentName)))
    }
  }
  const checkHashes = ({ itemId, components }: Params): void => {
    for (const { type, hash } of components) {
      const known = knownHashes.get(`${itemId}/${type}`)
      if (!known) report(56, `a click quotes ${type} on item ${itemId}, which the server never gave it`)
      else if (!known.has(hash) && !known.has(undefined)) {
        report(56, `a click quotes hash ${hash} for ${type}, the server has ${[...known].join(' or ')}`)
      }
    }
  }
  const issueState = ({ windowId, stateId }: Params): void => {
    issuedStates.add(stateId)
    latestState.set(windowId, stateId)
  }
  return {
    sent: { ...onEachStack(remember), set_slot: issueState, window_items: issueState },
    received: {
      window_click({ windowId, stateId, changedSlots, cursorItem }) {
        const latest = latestState.get(windowId) ?? 0
        // A stale id is what an honest client sends while an update is on its way.
        if (!issuedStates.has(stateId)) report(55, `a click quotes state ${stateId}, which the server never sent`)
        else if (stateId !== latest) warn(55, `a click quotes state ${stateId}, the latest is ${latest}`)
        if (protocol < V.v1_21_5) return
        for (const stack of [cursorItem, ...changedSlots.map(({ item }: Params) => item)]) if (stack) checkHashes(stack)
      },
      set_creative_slot({ item }) {
        remember(item)
        if (protocol >= V.v1_20_5 && item.itemCount > MAX_STACK_SIZE) {
          report(57, `a creative stack of ${item.itemCount} is over the limit of ${MAX_STACK_SIZE}`)
        }
      },
    },
  }
}
