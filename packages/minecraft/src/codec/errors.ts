/** Bytes that are not a valid packet, or a value that the receiver's version cannot hold. */
export class CodecError extends Error {}
