/** Click events. Until 1.21.5 any string would do; since then a client disconnects over one that it cannot use. */
import { isIPv6 } from 'node:net'
import { before, NEWEST, type End } from '../items/end'
import { asIdentifier, asMembers, asShortString } from '../items/lenient'
import { asNumber, type Compound } from '../nbt/tag'
import { convertDialog } from './dialog'

/** The member that holds each action's value. */
const VALUE_KEYS = new Map([
  ['open_url', 'url'],
  ['run_command', 'command'],
  ['suggest_command', 'command'],
  ['change_page', 'page'],
  ['copy_to_clipboard', 'value'],
])

/** Marks a suggestion that its sender meant to be said at once. No version has such a member. */
const SAYS = 'viahost_says'

const NOT_IN_URL = /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![0-9a-f]{2})/giu
const escaped = (text: string, unwanted: RegExp): string => text.replace(unwanted, encodeURIComponent)

/** An address that Java's URI class accepts, or undefined if it is not for the web. */
function webAddress(url: string): string | undefined {
  const parts = /^(https?:\/\/)([^/?#]+)([^?#]*)([^#]*)(#?)([^]*)$/i.exec(escaped(url.trim(), NOT_IN_URL))
  if (!parts) return undefined
  const [, scheme, host, path, query, hash, fragment] = parts
  const bracketed = /^\[([0-9a-f:.]+)\](:\d{1,5})?$/i.exec(host)
  const authority = bracketed && isIPv6(bracketed[1]) ? host : escaped(host, /[[\]]/g)
  return asShortString(scheme + authority + escaped(path, /[[\]]/g) + query + hash + escaped(fragment, /#/g))
}

function usable(key: string, value: string): string | number | undefined {
  if (key === 'url') return webAddress(value)
  // Older clients took these characters out when the text was clicked.
  if (key === 'command') return value.replace(/[^ -~\u0080-\uffff]|§/g, '')
  if (key !== 'page') return value
  return /^[-+]?\d{1,9}$/.test(value) ? Math.max(1, Number(value)) : undefined
}

export function readClick(event: Compound, sender: End): Compound | undefined {
  const { action } = event
  if (!before(sender, '1.21.6')) {
    const dialog = asMembers(event.dialog)
    const [id, named] = [asIdentifier(event.id), asIdentifier(event.dialog)]
    if (action === 'custom' && id) return { action, id, payload: event.payload }
    if (action === 'show_dialog' && dialog) return { action, dialog: convertDialog(dialog, sender, NEWEST) }
    if (action === 'show_dialog' && named) return { action, dialog: named }
  }
  const key = VALUE_KEYS.get(action as string)
  if (!key) return undefined
  const source = event[before(sender, '1.21.5') ? 'value' : key]
  const words = asShortString(source) ?? asNumber(source)?.toString()
  const value = words === undefined ? undefined : usable(key, words)
  if (value === undefined) return undefined
  // Until 1.19.1 a click could say something in chat. The most that a later client does is to type it in.
  if (action === 'run_command' && before(sender, '1.19.1') && !String(value).startsWith('/'))
    return { action: 'suggest_command', command: value, [SAYS]: true }
  return { action, [key]: value }
}

export function writeClick(event: Compound, receiver: End): Compound | undefined {
  const { action } = event
  const key = VALUE_KEYS.get(action as string)
  if (!key) {
    if (before(receiver, '1.21.6')) return undefined
    const dialog = asMembers(event.dialog)
    return dialog ? { action, dialog: convertDialog(dialog, NEWEST, receiver) } : event
  }
  if (!before(receiver, '1.21.5')) return { action, [key]: event[key] }
  const value = String(event[key] as string | number)
  if (event[SAYS] && before(receiver, '1.19.1')) return { action: 'run_command', value }
  if (action === 'copy_to_clipboard' && before(receiver, '1.15')) return { action: 'suggest_command', value }
  // The slash became optional.
  return { action, value: action === 'run_command' && !value.startsWith('/') ? `/${value}` : value }
}
