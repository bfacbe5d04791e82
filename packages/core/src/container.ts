// tsyringe refuses to load before the Reflect polyfill, so core takes it from this file alone.
import 'reflect-metadata'

export { container as rootContainer, inject, injectable, type DependencyContainer } from 'tsyringe'

/** What a manager puts into its container for its services to ask for. */
export const MANAGER = Symbol('manager')
export const PLATFORM = Symbol('platform')
export const INJECTOR = Symbol('injector')
export const LOGGER = Symbol('logger')
