import { detach } from '@/lib/tables/table'
import type { Entry } from '../cells/entry'
import { shorten } from '../cells/text'
import { roleOf } from './row-role'

export const MAX_SKU = 100

/** Knows from the survey pass which line has each SKU first. */
export class SkuRegister {
  private readonly lines = new Map<string, number>()
  private readonly repeated = new Set<string>()

  note(entry: Entry) {
    const sku = shorten(entry.text('sku'), MAX_SKU)
    if (!sku || entry.isRefused || !['plain', 'child', 'external'].includes(roleOf(entry))) return
    if (this.lines.has(sku)) this.repeated.add(detach(sku))
    else this.lines.set(detach(sku), entry.line)
  }

  isRepeated(sku: string): boolean {
    return this.repeated.has(sku)
  }

  firstLine(sku: string): number | undefined {
    return this.lines.get(sku)
  }

  /** For one pass: gives `A-2`, `A-3`… for the repeats of `A`, passing over those that the file has. */
  substitutes(): (sku: string) => string {
    const counts = new Map<string, number>()
    return (sku) => {
      const stem = detach(shorten(sku, MAX_SKU - 8))
      let count = (counts.get(stem) ?? 1) + 1
      while (this.lines.has(`${stem}-${count}`)) count++
      counts.set(stem, count)
      return `${stem}-${count}`
    }
  }
}
