/** Canonical names leave out the default namespace. */
export function shortName(identifier: string): string {
  return identifier.startsWith('minecraft:') ? identifier.slice(10) : identifier
}

export function fullName(name: string): string {
  return name.includes(':') ? name : `minecraft:${name}`
}

/** One version's entries of one kind. An entry's canonical name is the one that the newest version knows it by. */
export class Registry {
  private idsByName: Map<string, number> | null = null

  constructor(
    /** Canonical names; the index is the wire id. */
    readonly names: readonly string[],
    /** This version's own name for each entry that was renamed later. */
    private readonly spellings: ReadonlyMap<string, string> = new Map(),
  ) {}

  idOf(name: string): number | undefined {
    this.idsByName ??= new Map(this.names.map((each, id) => [each, id]))
    return this.idsByName.get(name)
  }

  has(name: string): boolean {
    return this.idOf(name) !== undefined
  }

  /** The identifier that this version uses for an entry in text and NBT. */
  spell(name: string): string {
    return fullName(this.spellings.get(name) ?? name)
  }

  /** The canonical name for an identifier of this version. */
  recognize(identifier: string): string {
    const own = shortName(identifier)
    for (const [name, spelling] of this.spellings) if (spelling === own) return name
    return own
  }

  /** Whether each of our ids means the same in `other`. */
  isPrefixOf(other: Registry): boolean {
    return other === this || this.names.every((name, id) => other.names[id] === name)
  }
}
