/** What older versions spell differently when a player logs in and joins. */
import { CodecError } from '../codec/errors'
import type { ValueCodec } from './value-codec'

const UUID_PARTS = /^(\w{8})-?(\w{4})-?(\w{4})-?(\w{4})-?(\w{12})$/

/** Until 1.16 the login's UUID was text, and some servers leave its dashes out. */
export const spelledUuid: ValueCodec<string, string> = {
  decode(text) {
    const parts = /^[\da-f-]+$/i.test(text) && UUID_PARTS.exec(text.toLowerCase())
    if (!parts) throw new CodecError(`${JSON.stringify(text.slice(0, 64))} is no UUID`)
    return parts.slice(1).join('-')
  },
  encode: (uuid) => uuid,
  same: () => true,
}

/** Until 1.16 there were three dimensions. A modded server's others count as the overworld. */
export const numberedDimension: ValueCodec<number, string> = {
  decode: (id) => (id === -1 ? 'the_nether' : id === 1 ? 'the_end' : 'overworld'),
  encode: (name) => (name === 'the_nether' ? -1 : name === 'the_end' ? 1 : 0),
  same: () => true,
}
