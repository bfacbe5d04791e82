/** A stack that is not empty. */
export interface Item {
  /** The canonical name. */
  type: string
  count: number
  /** What differs from the type's defaults, by component name. */
  components: Readonly<Record<string, unknown>>
}
