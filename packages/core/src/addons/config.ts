import { readFileSync, statSync } from 'node:fs'
import { messageOf } from '../logger'

export const MAX_CONFIG_BYTES = 1024 * 1024

/** One key of a config. A value must be of the same JSON kind as the default. */
export interface Setting<Value> {
  readonly default: Value
  readonly oneOf?: readonly NoInfer<Value>[]
  /** Bounds for a number, or for the length of a string or a list. */
  readonly min?: number
  readonly max?: number
  readonly integer?: boolean
  /** Returns what is wrong with the value, such as "must start with a slash", or nothing. */
  check?(value: NoInfer<Value>): string | null | undefined | void
}

export type ConfigSchema<Config extends object> = { readonly [Key in keyof Config]: Setting<Config[Key]> }

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (value === null || Number.isNaN(value)) return String(value)
  if (typeof value === 'boolean') return 'true or false'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** Never quotes the value, which may be a password. */
function problemWith(value: unknown, setting: Setting<unknown>): string | null {
  const { oneOf, min = -Infinity, max = Infinity, integer } = setting
  if (kindOf(value) !== kindOf(setting.default)) return `must be ${kindOf(setting.default)}, not ${kindOf(value)}`
  if (oneOf && !oneOf.includes(value)) return `must be one of ${oneOf.map((each) => JSON.stringify(each)).join(', ')}`
  if (integer && !Number.isInteger(value)) return 'must be a whole number'
  const size = typeof value === 'string' || Array.isArray(value) ? value.length : Number(value)
  const must = typeof value === 'number' ? 'must be' : 'must have a length of'
  if (size < min) return `${must} at least ${min}`
  if (size > max) return `${must} at most ${max}`
  try {
    return setting.check?.(value) || null
  } catch (error) {
    return `is invalid: ${messageOf(error)}`
  }
}

/** Returns the values that are set. Throws one error for all that are wrong, with `source` in front. */
export function checkConfig<Config extends object>(
  schema: ConfigSchema<Config>,
  values: object,
  source: string,
): Partial<Config> {
  const settings = new Map(Object.entries<Setting<unknown>>(schema))
  const entries = Object.entries(values).filter(([, value]) => value !== undefined)
  const problems = entries.flatMap(([key, value]) => {
    const setting = settings.get(key)
    const problem = setting
      ? problemWith(value, setting)
      : `is not a setting (there are: ${[...settings.keys()].join(', ') || 'none'})`
    return problem ? `${JSON.stringify(key)} ${problem}` : []
  })
  if (problems.length > 0) throw new Error(`${source}: ${problems.join('; ')}`)
  return Object.fromEntries(entries) as Partial<Config>
}

function readValues(file: string): object {
  let text: string
  try {
    if (statSync(file).size > MAX_CONFIG_BYTES) throw new Error(`it is over the limit of ${MAX_CONFIG_BYTES} bytes`)
    text = readFileSync(file, 'utf8')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return {}
    throw new Error(`${file} cannot be read: ${messageOf(cause)}`, { cause })
  }
  let values: unknown
  try {
    // Notepad begins a file with a byte order mark.
    values = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
    // The parser's own message quotes the file.
    throw new Error(`${file} is not valid JSON${/ at position \d+/.exec(messageOf(cause))?.[0] ?? ''}`, { cause })
  }
  if (kindOf(values) !== 'an object') throw new Error(`${file} must hold an object, not ${kindOf(values)}`)
  return values as object
}

/** The defaults, then the file if there is one, then what the program gave. */
export function loadConfig(declared: object | undefined, file: string, given: object = {}): object {
  const schema = declared as ConfigSchema<Record<string, unknown>> | undefined
  const defaults = Object.entries<Setting<unknown>>(schema ?? {}).map(([key, setting]) => [key, setting.default])
  return Object.freeze({
    ...(Object.fromEntries(defaults) as object),
    // An addon with no schema may keep a file of this name in a form of its own.
    ...(schema && checkConfig(schema, readValues(file), file)),
    ...checkConfig<Record<string, unknown>>(schema ?? {}, given, 'withConfig'),
  })
}
