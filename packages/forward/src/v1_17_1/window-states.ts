import { ProtocolVersion, step, type Item } from '@viahost/minecraft'
import type { Slot } from '../shared/inventory'

const { v1_17, v1_17_1 } = ProtocolVersion

const CURSOR_WINDOW = -1
/** The server counts no states, so the client may as well quote the same one every time. */
const stateId = 0

const dropCursor = (_: unknown, { state }: { state: { cursor: Slot } }): void => void (state.cursor = undefined)

/** From 1.17.1 a window's contents have a number and include the cursor, and a book travels as its pages. */
export const windowStates = step(v1_17, v1_17_1, {
  state: (): { cursor: Slot } => ({ cursor: undefined }),
  watch: {
    clientbound: { close_window: dropCursor, respawn: dropCursor, login: dropCursor },
    serverbound: { close_window: dropCursor },
  },
  clientbound: {
    window_items: (packet, { state }) => ({ ...packet, stateId, carriedItem: state.cursor }),
    set_slot(packet, { state }) {
      if (packet.windowId === CURSOR_WINDOW) state.cursor = packet.item
      return { ...packet, stateId }
    },
  },
  serverbound: {
    window_click(click, { state }) {
      state.cursor = click.cursorItem
      return click
    },
    edit_book({ hand, pages, title }, { connection }) {
      const signing = title !== undefined
      // A server refuses a book with no pages, and one that is signed with no author.
      const writable_book_content = { pages: (pages.length > 0 ? pages : ['']).map((raw) => ({ raw })) }
      const custom_data = signing ? { title, author: connection.username ?? '' } : undefined
      const new_book: Item = { type: 'writable_book', count: 1, components: { writable_book_content, custom_data } }
      return { hand, signing, new_book }
    },
  },
})
