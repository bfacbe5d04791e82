/** What only the hover events before 1.16 have: everything is a text under `value`, an item or an entity as SNBT. */
import { before, NEWEST, recognize, spell, type End } from '../items/end'
import { uuid } from '../items/form'
import { asShortString } from '../items/lenient'
import { readItem, writeItem } from '../items/saved'
import type { Compound, Tag } from '../nbt/tag'
import { readKey } from './keys'
import { printOldSnbt } from './old-snbt'
import { readText } from './read'
import { writeLegacyText } from './section-signs'
import { printSnbt } from './snbt'
import { SAFE_STRING_LENGTH, type Text } from './text'
import { writeJsonText, writeText } from './write'

/** The tooltip that a client put together from the id of an achievement or a statistic. */
export function readAchievement(id: string, sender: End): Compound {
  const name = { translate: id }
  // One description takes an argument: the key that opens the inventory.
  const description = { translate: `${id}.desc`, with: [{ keybind: 'key.inventory' }] }
  const lines = id.startsWith('achievement.') ? ['', { ...name, color: 'green' }, '\n', description] : name
  return { action: 'show_text', value: readText(lines, sender) }
}

/** A player had no type. Until 1.11 a type had the name that is in its translation key, such as `PigZombie`. */
export function readOldEntityType(type: Tag | undefined, sender: End): string | undefined {
  const name = asShortString(type)
  if (!name) return 'player'
  const byKey = /^entity\.minecraft\.(\w+)$/.exec(readKey(`entity.${name}.name`, sender).translate)?.[1]
  return byKey ?? recognize(sender, 'entity_type', name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase())
}

export function writeOldHover(event: Compound, receiver: End): Compound | undefined {
  const { action } = event
  const print = before(receiver, '1.12') ? printOldSnbt : printSnbt
  const showText = (text: Tag | undefined): Compound | undefined =>
    text === undefined ? undefined : { action: 'show_text', value: writeText(text as Text, receiver) }

  if (action === 'show_item') {
    const item = readItem(event, NEWEST)
    const saved = item && writeItem(item, receiver)
    return saved ? { action, value: print(saved) } : showText(item?.components.custom_name ?? item?.type)
  }
  if (action !== 'show_entity') return showText(event.value)
  // These clients only print the type, so any will do.
  const type = spell(receiver, 'entity_type', recognize(NEWEST, 'entity_type', event.id) ?? '')
  const shown = (event.name ?? '') as Text
  const name = before(receiver, '1.13') ? writeLegacyText(shown) : writeJsonText(shown, receiver, SAFE_STRING_LENGTH)
  return { action, value: print({ name, type, id: uuid.read(event.uuid, receiver) }) }
}
