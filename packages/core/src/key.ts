export type Class<T> = abstract new (...args: never[]) => T

/** Names a value of type `T`. Keys compare by identity; the name is for messages. */
export class TypedKey<T> {
  /** Never set: it only ties the key to `T` for the compiler. */
  declare protected readonly valueType: T

  constructor(readonly name: string) {}
}

/** A key into a connection's storage. */
export class StorageKey<T> extends TypedKey<T> {}

/** A key into a host's providers. */
export class ProviderKey<T> extends TypedKey<T> {}

/** Names an event whose listeners get a `T`. */
export class EventKey<T> extends TypedKey<T> {}
