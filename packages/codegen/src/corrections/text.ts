/** Links every text component to its canonical value. */
import { holder, option, value } from '../schema/build'
import { define, retype, retypeEach, type Correction } from '../schema/correct'
import { mapChildren, type Type } from '../schema/model'

const jsonText = value('jsonText', 'text', 'longString')
/** For text that may be part of an item. */
export const itemText = value('itemText', 'text', 'nbt')
const dialog = value('dialog', 'dialog', 'nbt')

const CLIENTBOUND_FIELDS = `
  action_bar.text add_resource_pack.promptMessage boss_bar.title death_combat_event.message kick_disconnect.reason
  advancements.advancementMapping.value.displayData.title advancements.advancementMapping.value.displayData.description
  configuration.add_resource_pack.promptMessage configuration.disconnect.reason
  configuration.resource_pack_send.promptMessage configuration.server_links.links.unknownType
  map.icons.displayName open_window.windowTitle player_chat.networkName player_chat.networkTargetName
  player_chat.unsignedChatContent player_info.data.displayName playerlist_header.footer playerlist_header.header
  profileless_chat.message profileless_chat.name profileless_chat.target resource_pack_send.promptMessage
  scoreboard_objective.displayText scoreboard_score.display_name server_data.motd server_links.links.unknownType
  set_title_subtitle.text set_title_text.text system_chat.content tab_complete.matches.tooltip
  teams.definition.name teams.definition.prefix teams.definition.suffix test_instance_block_status.status`

/** It was a string with section signs before. */
const TEXT_SINCE: Record<string, string | undefined> = { 'scoreboard_objective.displayText': '1.13' }

/** Number format 2 is a fixed text. Format 1 is a bare style, which every version reads alike. */
function withFixedText(type: Type): Type {
  if (type.kind !== 'choice' || !type.on.endsWith('number_format')) return mapChildren(type, withFixedText)
  return { ...type, cases: { ...type.cases, 2: { kind: 'named', name: 'Text' } } }
}

export const textCorrections: Correction[] = [
  define('1.8..', 'Text', (is) => (is('1.20.3..') ? value('nbtText', 'text', 'nbt') : jsonText)),
  // The client's version is not settled yet, so this one stayed JSON.
  retype('1.8..', 'clientbound.login.disconnect.reason', jsonText),
  ...CLIENTBOUND_FIELDS.trim()
    .split(/\s+/)
    .map((field) => retypeEach(`${TEXT_SINCE[field] ?? '1.8'}..`, `clientbound.${field}`, 'Text')),
  retypeEach('1.21.5..', 'serverbound.test_instance_block_action.data.errorMessage', 'Text'),
  retypeEach('1.9..', 'EntityDataValue.value.component', 'Text'),
  retypeEach('1.13..', 'EntityDataValue.value.optional_component', 'Text'),
  ...['title', 'author'].map((field) =>
    retypeEach('1.21..', `EntityMetadataPaintingVariant.${field}`, (old) =>
      old.kind === 'constant' ? { ...old, like: option(itemText) } : itemText,
    ),
  ),
  retype('1.21.5..', 'ArmorTrimPattern.description', 'Text'),
  retype('1.21.6..', 'clientbound.configuration.show_dialog.dialog', dialog),
  retype('1.21.6..', 'clientbound.show_dialog.dialog', holder(null, dialog)),
  retype('1.20.3..', 'clientbound.scoreboard_objective.styling', withFixedText),
  retype('1.20.3..', 'clientbound.scoreboard_score.styling', withFixedText),
]
