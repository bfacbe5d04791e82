export const withoutNamespace = (name: string): string => name.replace(/^(#?)(minecraft)?:/, '$1')

export const isIdentifier = (name: string): boolean => /^([a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(name)

/** Chat and commands may hold neither control characters nor the formatting sign. */
export const isChatText = (text: string): boolean =>
  [...text].every((character) => character >= ' ' && character !== '\x7f' && character !== '§')

/** Quotes a peer's text for a message: escaped, and short. */
export const quote = (text: unknown): string => JSON.stringify(String(text).slice(0, 200))

export const words = (list: string): string[] => list.trim().split(/\s+/)
