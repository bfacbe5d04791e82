/** Text in a body goes through its canonical form once, from the real server's version to the real client's. */
import { asCompound, type Compound, type Leg, type Tag } from '@viahost/minecraft'
import { changeAt, without, words } from './bodies'

export interface Ends {
  readonly server: Leg
  readonly client: Leg
}

export type TextConversion = (body: Compound, ends: Ends) => Compound

function convert(text: Tag, { server, client }: Ends): Tag {
  return client.values.nbtText.encode(server.values.nbtText.decode(text, server), client)
}

export function textsAt(keys: string): TextConversion {
  return (body, ends) => {
    const converted = words(keys).map((key) => [key, body[key] === undefined ? undefined : convert(body[key], ends)])
    return { ...body, ...(Object.fromEntries(converted) as Compound) }
  }
}

/** A style is a text without its words. */
export function stylesAt(paths: string): TextConversion {
  return (body, ends) => {
    const restyle = (style: Compound): Compound =>
      without(asCompound(convert({ ...style, text: '' }, ends)) ?? {}, 'text')
    return words(paths).reduce((changed, path) => changeAt(changed, path, restyle), body)
  }
}

export const dialogTexts: TextConversion = (dialog, { server, client }) =>
  client.values.dialog.encode(server.values.dialog.decode(dialog, server), client) as Compound
