/** Shares one look-up among all who ask while it runs, and keeps its result for a while. A failure is not kept. */
export class BrieflyCached<T> {
  private result: Promise<T> | null = null
  private expiry = Infinity

  constructor(
    private readonly lifetimeMs: number,
    private readonly lookUp: () => Promise<T>,
  ) {}

  get(): Promise<T> {
    if (this.result && performance.now() < this.expiry) return this.result
    this.expiry = Infinity
    this.result = this.lookUp()
    this.result.then(
      () => (this.expiry = performance.now() + this.lifetimeMs),
      () => (this.result = null),
    )
    return this.result
  }

  /** A look-up that is still running is fresh, and stays. */
  forget(): void {
    if (this.expiry !== Infinity) this.result = null
  }
}
