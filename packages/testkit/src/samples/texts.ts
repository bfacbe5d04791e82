import { V } from '../game/versions'

/** Valid text components of every main kind, spelled for the version. */
export function sampleTexts(protocol: number): unknown[] {
  const uuid = '00000000-0000-4000-8000-000000000001'
  const item = { id: 'minecraft:stone', count: 2 }
  const events: object[] =
    protocol < V.v1_21_5
      ? [
          { clickEvent: { action: 'open_url', value: 'https://example.org/' } },
          { clickEvent: { action: 'run_command', value: '/help' } },
          { clickEvent: { action: 'change_page', value: '2' } },
          { hoverEvent: { action: 'show_text', contents: { text: 'Tip' } } },
          { hoverEvent: { action: 'show_item', contents: item } },
          { hoverEvent: { action: 'show_entity', contents: { type: 'minecraft:pig', id: uuid, name: 'Pig' } } },
        ]
      : [
          { click_event: { action: 'open_url', url: 'https://example.org/' } },
          { click_event: { action: 'run_command', command: '/help' } },
          { click_event: { action: 'change_page', page: 2 } },
          { hover_event: { action: 'show_text', value: { text: 'Tip' } } },
          { hover_event: { action: 'show_item', ...item } },
          { hover_event: { action: 'show_entity', id: 'minecraft:pig', uuid, name: 'Pig' } },
        ]
  // Hover events have `contents` from 1.16.
  if (protocol < V.v1_16) {
    const hovers = [
      { action: 'show_text', value: { text: 'Tip' } },
      { action: 'show_item', value: '{id:"minecraft:stone",Count:2b}' },
    ]
    events.splice(3, 3, ...hovers.map((hoverEvent) => ({ hoverEvent })))
  }
  return [
    'Plain',
    { text: 'Grüße ☃ 😀', color: protocol < V.v1_16 ? 'green' : '#12ab34', bold: true, italic: false },
    { text: '', extra: ['Mixed ', { text: 'list', color: 'gold' }] },
    { translate: 'chat.type.text', with: [{ text: 'Name', insertion: 'Name' }, 'words'] },
    ...(protocol < V.v1_12 ? [] : [{ keybind: 'key.jump' }]),
    ...events.map((event) => ({ text: 'Event', ...event })),
  ]
}
