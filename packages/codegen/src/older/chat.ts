import { choice, constant, enumOf, list, struct, value } from '../schema/build'
import { rename, renamePacket, retype, retypeEach, withCases, type Correction } from '../schema/correct'
import type { Schema } from '../schema/model'
import type { Rename } from '../tables/renames'
import type { TableRule } from '../tables/rules'

const legacyTitle = value('legacyTitle', 'text', 'string')
const SIGN_LINES = ['text1', 'text2', 'text3', 'text4']

export const corrections: Correction[] = [
  retypeEach('1.8..1.18.2', 'clientbound.chat.message', 'Text'),
  retypeEach('1.8..1.16.4', 'clientbound.combat_event.message', 'Text'),
  ...SIGN_LINES.map((line) => retype('1.8..1.9.2', `clientbound.update_sign.${line}`, 'Text')),
  // Only 1.8 sends its signs as JSON.
  ...SIGN_LINES.map((line) => retype('1.8', `serverbound.update_sign.${line}`, 'Text')),
  retypeEach('1.19..1.19.1', 'clientbound.chat_preview.message', 'Text'),
  ...['signedChatContent', 'senderName', 'senderTeam'].map((field) =>
    retypeEach('1.19', `clientbound.player_chat.${field}`, 'Text'),
  ),
  retypeEach('1.19.1', 'clientbound.player_chat.formattedMessage', 'Text'),

  // The action bar took a number in the middle.
  retype('1.8..1.16.4', 'clientbound.title', (_, is) =>
    struct({
      action: enumOf('varint', `title subtitle ${is('1.11..') ? 'action_bar ' : ''}times clear reset`),
      text: choice('action', { 'title subtitle': 'Text', action_bar: is('1.11..') && 'Text' }),
      times: choice('action', { times: struct({ fadeIn: 'i32', stay: 'i32', fadeOut: 'i32' }) }),
    }),
  ),

  retypeEach('1.8..1.12.2', 'clientbound.scoreboard_objective.displayText', legacyTitle),
  renamePacket('1.8', 'clientbound.scoreboard_team', 'teams'),
  // Before 1.13 a prefix and a suffix stay strings: they style the name between them, so neither converts alone.
  retype('1.8..1.19.4', 'clientbound.teams', (_, is) => {
    const rules = { flags: 'u8', nameTagVisibility: 'string', collisionRule: is('1.9..') && 'string' }
    return struct({
      team: 'string',
      mode: enumOf('i8', 'add remove change join leave'),
      definition: choice('mode', {
        'add change': is('1.13..')
          ? struct({ name: 'Text', ...rules, formatting: 'varint', prefix: 'Text', suffix: 'Text' })
          : struct({ name: legacyTitle, prefix: 'string', suffix: 'string', ...rules, color: 'i8' }),
      }),
      players: choice('mode', { 'add join leave': list('string') }),
    })
  }),

  rename('1.8', 'serverbound.tab_complete', { block: 'lookedAtBlock' }),
  // A flag that is unused before 1.21.6, and so always clear.
  retype('1.13..1.19.4', 'command_node.flags', (old) => {
    if (old.kind !== 'bits' || old.fields[0].size === 2) return old
    const [unused, ...used] = old.fields
    return { ...old, fields: [{ ...unused, size: 2 }, { name: 'allows_restricted', size: 1, signed: false }, ...used] }
  }),
  // A time had no least value of its own.
  withCases('1.13..1.19.3', 'command_node.extraNodeData.2.properties', {
    'minecraft:time': struct({ min: constant(0, 'i32') }),
  }),
]

export const tableRules: TableRule[] = []

export const renames: Rename[] = []

/** Tables that are no list of names, by their name. */
export function tables(_schema: Schema): Record<string, unknown> {
  return {}
}
