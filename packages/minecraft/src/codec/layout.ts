import type { Leg } from '../leg'
import type { Reader } from './reader'
import type { Writer } from './writer'

/** The generated reader and writer of one packet or named type. */
export interface Layout<Value = object> {
  read(reader: Reader, leg: Leg): Value
  write(writer: Writer, value: Value, leg: Leg): void
}
