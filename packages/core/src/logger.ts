import type * as Winston from 'winston'

export interface Logger {
  debug(message: string): void
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

export type LogLevel = keyof Logger

const LEVELS: readonly LogLevel[] = ['debug', 'info', 'warn', 'error']

/** Longer lines are cut, so that a peer cannot fill the disk with one packet. */
export const MAX_LOG_LINE_LENGTH = 4096

// Controls, line separators and direction overrides: all that can forge a line or drive a terminal.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** Spells out control characters as `\uXXXX`, so that a peer's text stays text on one line. */
export function escapeControlCharacters(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function truncate(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text
}

export function messageOf(error: unknown): string {
  // Not instanceof: Node's own errors fail it inside a vm context.
  const message = (error as Partial<Error> | null | undefined)?.message
  return typeof message === 'string' ? message : String(error)
}

function safeLogger(write: (level: LogLevel, line: string) => void): Logger {
  const at = (level: LogLevel) => (message: string) =>
    write(level, truncate(escapeControlCharacters(message), MAX_LOG_LINE_LENGTH))
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
}

/** Guards a platform's logger, which may know nothing of hostile text. */
export function escapingLogger(target: Logger): Logger {
  return safeLogger((level, line) => target[level](line))
}

/** Logs to the console through winston; warnings and errors go to stderr. */
export function createConsoleLogger(name: string, lowestLevel: LogLevel = 'info'): Logger {
  let logger: Winston.Logger | undefined
  return safeLogger((level, line) => {
    if (LEVELS.indexOf(level) < LEVELS.indexOf(lowestLevel)) return
    logger ??= loadWinston(escapeControlCharacters(name))
    logger.log({ level, message: line })
  })
}

function loadWinston(name: string): Winston.Logger {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on the first line, to keep start-up short
  const { createLogger, format, transports } = require('winston') as typeof Winston
  return createLogger({
    level: 'debug',
    format: format.printf(({ level, message }) => `${new Date().toISOString()} ${level} [${name}] ${String(message)}`),
    transports: [new transports.Console({ stderrLevels: ['warn', 'error'] })],
  })
}
