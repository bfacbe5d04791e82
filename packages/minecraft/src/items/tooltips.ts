/** Until 1.21.5 some components said themselves whether they show, and one flag hid many of the others. */
import type { Change } from './changes'
import { before } from './end'

export interface Shown<Value = unknown> {
  value: Value
  showInTooltip: boolean
}

/** With the key that held the value where it was saved, unless its members stood beside the flag. */
export const SELF_HIDING = new Map([
  ['enchantments', 'levels'],
  ['stored_enchantments', 'levels'],
  ['attribute_modifiers', 'modifiers'],
  ['can_break', 'predicates'],
  ['can_place_on', 'predicates'],
  ['dyed_color', 'rgb'],
  ['jukebox_playable', 'song'],
  ['trim', undefined],
  ['unbreakable', undefined],
])

/** The components whose lines an item's own code used to add. */
const ADDITIONAL = `potion_contents banner_patterns fireworks firework_explosion written_book_content map_id instrument
  container container_loot bundle_contents charged_projectiles pot_decorations block_entity_data block_state bees
  painting/variant tropical_fish/pattern`.split(/\s+/)

export const tooltips: Change = {
  since: '1.21.5',
  up(patch, _, sender) {
    const hiddenComponents = patch.hide_additional_tooltip ? [...ADDITIONAL] : []
    // A disc's song was such a line too.
    if (patch.hide_additional_tooltip && before(sender, '1.21')) hiddenComponents.push('jukebox_playable')
    for (const name of SELF_HIDING.keys()) {
      if (!patch[name]) continue
      const { value, showInTooltip } = patch[name] as Shown
      if (!showInTooltip) hiddenComponents.push(name)
      // An empty list was the only way to hide an item's default modifiers.
      const isPlaceholder = !showInTooltip && (name === 'attribute_modifiers' || name === 'enchantments')
      if (isPlaceholder && (value as unknown[]).length === 0) delete patch[name]
      else patch[name] = value
    }
    const hideTooltip = Boolean(patch.hide_tooltip)
    if (hideTooltip || hiddenComponents.length > 0) patch.tooltip_display = { hideTooltip, hiddenComponents }
    if (patch.hide_tooltip !== undefined) delete patch.hide_tooltip
    if (patch.hide_additional_tooltip !== undefined) delete patch.hide_additional_tooltip
  },
  down(patch, _, receiver) {
    const { hideTooltip, hiddenComponents: hidden = [] } = (patch.tooltip_display ?? {}) as {
      hideTooltip?: boolean
      hiddenComponents?: string[]
    }
    // On a server with components that would take the item's real modifiers away.
    const hidesByEmptying = receiver.end !== 'server' || before(receiver, '1.20.5')
    if (hidesByEmptying && hidden.includes('attribute_modifiers')) patch.attribute_modifiers ??= []
    if (hidden.includes('enchantments')) patch.enchantments ??= []
    for (const name of SELF_HIDING.keys()) {
      if (patch[name] != null) patch[name] = { value: patch[name], showInTooltip: !hidden.includes(name) }
    }
    if (hideTooltip) patch.hide_tooltip = true
    if (hidden.some((name) => ADDITIONAL.includes(name))) patch.hide_additional_tooltip = true
  },
}
