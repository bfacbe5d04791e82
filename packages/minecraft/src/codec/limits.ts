/** Vanilla's default for a string, in UTF-16 units. */
export const MAX_STRING_LENGTH = 32_767
/** Vanilla's limit for a text component sent as JSON. */
export const MAX_LONG_STRING_LENGTH = 262_144
/** Vanilla's limits for one NBT value on the wire. We hold nested items and displays to the same depth. */
export const MAX_NBT_BYTES = 2 * 1024 * 1024
export const MAX_DEPTH = 512
