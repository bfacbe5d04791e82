/** A server kicks for a longer line of chat, a command's slash included. */
export const MAX_CHAT_LENGTH = 256
export const MAX_CHAT_LENGTH_BEFORE_1_11 = 100
