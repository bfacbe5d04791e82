import { isChatText, words } from '../game/names'
import { V } from '../game/versions'
import { allOf, anything, between, boolean, depending, dispatch, entryOf, identifier, isObject } from '../judge/shapes'
import { listOf, oneOf, record, satisfying, string, type Shape } from '../judge/shapes'

const COLORS = words(`black dark_blue dark_green dark_aqua dark_red dark_purple gold gray dark_gray blue green aqua red
  light_purple yellow white`)

const byProtocol = (build: (protocol: number) => Shape): Shape => {
  const built = new Map<number, Shape>()
  return depending((_, protocol) => built.get(protocol) ?? built.set(protocol, build(protocol)).get(protocol)!)
}

/** A text component as the inspected version reads it. */
export const text: Shape = depending((value, protocol) => {
  if (Array.isArray(value)) return listOf(text, 1)
  if (isObject(value)) return protocol < V.v1_20_3 ? handReadComponent : component
  // Before 1.20.3 any JSON primitive is taken as its text.
  return satisfying('a text component', () => typeof value === 'string' || (protocol < V.v1_20_3 && value !== null))
})

const argument = depending((value) => (typeof value === 'object' ? text : anything))
const color = satisfying('a colour', (value) => COLORS.includes(value) || /^#0*[0-9a-f]{1,6}$/i.test(value))
const command = satisfying('chat text', (value) => typeof value === 'string' && isChatText(value))
const url = satisfying('an http or https address', (value) => /^https?:[^\s"<>\\^`{|}]+$/i.test(value))
const uuid = satisfying('a UUID', (value) =>
  Array.isArray(value) ? value.length === 4 : /^[0-9a-f]+(-[0-9a-f]+){4}$/i.test(value),
)
const item = allOf(
  entryOf('item'),
  depending((_, protocol) =>
    satisfying('an item other than air', (value) => protocol < V.v1_20_5 || !/^(minecraft:)?air$/.test(value)),
  ),
)

/** The client would show the text without the event, which is never what the sender meant. */
const ignored = (spelling: string): Shape => satisfying(`read by this version, which wants ${spelling}`, () => false)

const oldClickEvent = record({
  action: oneOf('open_url', 'run_command', 'suggest_command', 'change_page', 'copy_to_clipboard'),
  value: string,
})

const oldHoverEvent = depending((event) =>
  event?.contents === undefined
    ? record({ action: oneOf('show_text', 'show_item', 'show_entity'), value: text })
    : dispatch('action', {
        show_text: record({ contents: text }),
        show_item: record({ contents: depending((value) => (isObject(value) ? record({ id: item }) : item)) }),
        show_entity: record({ contents: record({ type: entryOf('entity_type'), id: uuid, 'name?': text }) }),
      }),
)

const clickEvent = byProtocol((protocol) =>
  dispatch('action', {
    open_url: record({ url }),
    run_command: record({ command }),
    suggest_command: record({ command }),
    change_page: record({ page: between(1, 2 ** 31 - 1) }),
    copy_to_clipboard: record({ value: string }),
    show_dialog: protocol >= V.v1_21_6 && record({ dialog: anything }),
    custom: protocol >= V.v1_21_6 && record({ id: identifier }),
  }),
)

const hoverEvent = dispatch('action', {
  show_text: record({ value: text }),
  show_item: record({ id: item, 'components?': record({}) }),
  show_entity: record({ id: entryOf('entity_type'), uuid, 'name?': text }),
})

export const style = byProtocol((protocol) => {
  const snakeCase = protocol >= V.v1_21_5
  return record({
    'color?': color,
    ...Object.fromEntries(words('bold italic underlined strikethrough obfuscated').map((key) => [`${key}?`, boolean])),
    'insertion?': string,
    'font?': identifier,
    'clickEvent?': snakeCase ? ignored('click_event') : oldClickEvent,
    'hoverEvent?': snakeCase ? ignored('hover_event') : oldHoverEvent,
    'click_event?': snakeCase ? clickEvent : ignored('clickEvent'),
    'hover_event?': snakeCase ? hoverEvent : ignored('hoverEvent'),
  })
})

const contents = byProtocol((protocol) => {
  const literal = protocol < V.v1_20_3 ? satisfying('a primitive', (value) => typeof value !== 'object') : string
  const hasSource = satisfying('read from a block, an entity or a storage', (value) =>
    ['block', 'entity', 'storage'].some((key) => key in value),
  )
  const kinds: [type: string, key: string, shape: Shape][] = [
    ['text', 'text', record({ text: literal })],
    ['translatable', 'translate', record({ translate: literal, 'with?': listOf(argument) })],
    ['keybind', 'keybind', record({ keybind: literal })],
    ['score', 'score', record({ score: record({ name: literal, objective: literal }) })],
    ['selector', 'selector', record({ selector: literal, 'separator?': text })],
    ['nbt', 'nbt', allOf(record({ nbt: literal }), hasSource)],
  ]
  const since: Record<string, number> = { keybind: V.v1_12, nbt: V.v1_14 }
  if (protocol >= V.v1_21_9)
    kinds.push(['object', 'sprite', record({ sprite: identifier })], ['object', 'player', anything])
  const missing: Shape = (_, path, { fault }) => fault(path, 'has no text, translate or other content')
  return depending((value) => {
    const typed = protocol >= V.v1_20_3 && value.type !== undefined
    return (
      kinds.find(
        ([type, key]) => key in value && protocol >= (since[key] ?? 0) && (!typed || type === value.type),
      )?.[2] ?? missing
    )
  })
})

const siblings = record({ 'extra?': listOf(text, 1) })
const component = allOf(contents, siblings, style)

/** The reader of 1.20.2 and before passes over colours and actions that it does not know. */
const handReadComponent = allOf(
  contents,
  siblings,
  record({
    'font?': identifier,
    'color?': depending((value, protocol) => (protocol < V.v1_16 && /^#/.test(value) ? ignored('a name') : anything)),
    'clickEvent?': record({}),
    'hoverEvent?': depending((event, protocol) =>
      protocol < V.v1_16 ? record({ value: text }) : record({ 'contents?': event?.action === 'show_text' && text }),
    ),
    'click_event?': ignored('clickEvent'),
    'hover_event?': ignored('hoverEvent'),
  }),
)
