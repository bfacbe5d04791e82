/** Vanilla's default for a string, in UTF-16 units. */
export const MAX_STRING_LENGTH = 32_767
/** Vanilla's limit for a text component sent as JSON. */
export const MAX_LONG_STRING_LENGTH = 262_144
/** Vanilla's limits for one NBT value on the wire. */
export const MAX_NBT_BYTES = 2 * 1024 * 1024
export const MAX_DEPTH = 512
/** For items within items and displays within displays. Their readers are large, and 512 of them overflow the stack. */
export const MAX_NESTING = 128
/** For all of a packet's lists together. Real packets stay under three: an empty ingredient is a row and a cell. */
export const MAX_ENTRIES_PER_BYTE = 4
