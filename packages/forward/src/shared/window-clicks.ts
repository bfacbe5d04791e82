/**
 * Until 1.17 a click quotes a stack. If the server's outcome is that stack, it trusts the client to have foreseen all
 * else, and sends nothing. If not, it carries the click out all the same, rejects it, and sends the whole window.
 */
import type { Item, Leg, Serverbound } from '@viahost/minecraft'
import { OWN_WINDOW, type Slot } from './inventory'

export const ClickMode = { pickUp: 0, quickMove: 1, swap: 2, drag: 5, pickUpAll: 6 } as const

type Changes = { location: number; item: Slot }[]

/** With what it carries for the steps nearer the server. */
export type Click = Serverbound<'1.16.4', 'window_click'> & {
  /** As a client from 1.17 on has foreseen them. */
  changedSlots?: Changes
  isRefreshed?: boolean
}

/** No click has this outcome, so quoting it gets the window sent again. */
const MISMATCH: Item = { type: 'barrier', count: 63, components: {} }

/** The frame of a window. */
export const NO_SLOT = -1
const LAST_ACTION = 0x7fff

/** Changes nothing, and gets the window sent again. */
export function refreshingClick(windowId: number, action = LAST_ACTION): Click {
  return { windowId, slot: NO_SLOT, mouseButton: 0, action, mode: ClickMode.pickUp, item: MISMATCH, changedSlots: [] }
}

/** Has the window sent again behind a click whose outcome the client cannot know, once however many steps ask. */
export function refreshed(click: Click, sendAfter: (key: 'window_click', click: Click) => void): Click {
  if (click.isRefreshed || isUnfinishedDrag(click)) return click
  sendAfter('window_click', refreshingClick(click.windowId))
  return { ...click, isRefreshed: true }
}

/** A drag takes effect with its last packet, and a rejection before that would cancel it. */
export function isUnfinishedDrag({ mode, mouseButton }: Pick<Click, 'mode' | 'mouseButton'>): boolean {
  return mode === ClickMode.drag && (mouseButton & 3) !== 2
}

export function openMenu(windowId: number, server: Leg): string | undefined {
  return windowId === server.window?.id ? server.window.menu : undefined
}

/** The last slot of a window's crafting grid, whose result is slot 0. It is -1 if the window has none. */
export function endOfGrid(windowId: number, server: Leg): number {
  return windowId === OWN_WINDOW ? 4 : openMenu(windowId, server) === 'crafting' ? 9 : -1
}

/** From slot `at` on, a window has `size` slots that only the client knows, or if negative, only the server. */
export class SlotGap {
  constructor(
    private readonly at: number,
    private readonly size: number,
  ) {}

  toClient(slot: number): number | null {
    return this.shifted(slot, this.size)
  }

  toServer(slot: number): number | null {
    return this.shifted(slot, -this.size)
  }

  contents(items: Slot[]): Slot[] {
    const added = Array.from<Slot>({ length: Math.max(this.size, 0) })
    return items.toSpliced(this.at, Math.max(-this.size, 0), ...added)
  }

  changes(changed: Changes): Changes {
    return changed.flatMap(({ location: slot, item }) => {
      const location = this.toServer(slot)
      return location === null ? [] : { location, item }
    })
  }

  /** One on a slot that the server lacks is undone. */
  click(click: Click): Click {
    const slot = this.toServer(click.slot)
    if (slot === null) return refreshingClick(click.windowId, click.action)
    return { ...click, slot, changedSlots: click.changedSlots && this.changes(click.changedSlots) }
  }

  private shifted(slot: number, by: number): number | null {
    return slot < this.at ? slot : slot + by < this.at ? null : slot + by
  }
}
