import { Layered, Ownership } from '../addons/ownership'
import type { UserConnection } from '../connection/user-connection'
import { injectable } from '../container'
import { ProviderKey, type Class } from '../key'
import type { Version } from '../version'

/** The one provider that every platform must supply. */
export interface VersionProvider {
  /** The version to speak to the server on this connection. */
  getClosestServerProtocol(connection: UserConnection): Version
}

export const VersionProvider = new ProviderKey<VersionProvider>('VersionProvider')

/** What shared code asks of the platform, by key. */
@injectable()
export class Providers {
  private readonly defaults = new Map<object, Layered<unknown>>()
  private readonly overrides = new Map<object, Layered<unknown>>()

  /** @internal */
  constructor(private readonly ownership: Ownership = new Ownership()) {}

  /** Sets the default, which applies unless `use` is called before or after. */
  register<T>(key: ProviderKey<T> | Class<T>, provider: NoInfer<T>): void {
    this.layersOf(this.defaults, key).set(provider)
  }

  use<T>(key: ProviderKey<T> | Class<T>, provider: NoInfer<T>): void {
    this.layersOf(this.overrides, key).set(provider)
  }

  get<T>(key: ProviderKey<T> | Class<T>): T | null {
    return (this.overrides.get(key)?.value ?? this.defaults.get(key)?.value ?? null) as T | null
  }

  require<T>(key: ProviderKey<T> | Class<T>): T {
    const provider = this.get(key)
    if (provider !== null) return provider
    throw new Error(`No ${key.name} is set: call manager.getProviders().use(${key.name}, ...) in the platform's loader`)
  }

  /** @internal Called by the container. */
  dispose(): void {
    this.defaults.clear()
    this.overrides.clear()
  }

  private layersOf(table: Map<object, Layered<unknown>>, key: object): Layered<unknown> {
    const layers = table.get(key) ?? new Layered(this.ownership)
    table.set(key, layers)
    return layers
  }
}
