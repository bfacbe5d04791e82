import { numberedItems } from './numbered-items'

export function numberedItemFiles(): [name: string, content: unknown][] {
  return [['numbered-items.json', numberedItems()]]
}
