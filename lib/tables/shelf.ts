import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { detach } from './table'

const IN_MEMORY = 8_000_000

/**
 * Keeps texts by number: in memory up to a bound, and the rest in a temporary file. Its reads and writes are small
 * and come from the page cache, so they are synchronous.
 */
export class Shelf {
  private readonly items: (string | number)[] = []
  private readonly ends = [0]
  private held = 0
  private file?: number

  constructor(private readonly bound = IN_MEMORY) {}

  get hasSpilled() {
    return this.ends.length > 1
  }

  put(text: string): number {
    if (this.held + text.length <= this.bound) {
      this.held += text.length
      return this.items.push(detach(text)) - 1
    }
    const bytes = Buffer.from(text)
    writeFileSync(this.open(), bytes)
    return this.items.push(this.ends.push((this.ends.at(-1) ?? 0) + bytes.length) - 1) - 1
  }

  get(id: number): string | undefined {
    const item = this.items[id]
    if (typeof item !== 'number') return item
    const start = this.ends[item - 1] ?? 0
    const bytes = Buffer.allocUnsafe((this.ends[item] ?? start) - start)
    return bytes.toString('utf8', 0, readSync(this.open(), bytes, 0, bytes.length, start))
  }

  /** Reads a text for the last time, which frees its room. */
  take(id: number): string | undefined {
    const text = this.get(id)
    if (typeof this.items[id] === 'string') this.held -= text?.length ?? 0
    this.items[id] = ''
    return text
  }

  close() {
    if (this.file !== undefined) closeSync(this.file)
    this.file = undefined
  }

  private open(): number {
    if (this.file !== undefined) return this.file
    const path = join(tmpdir(), `stoa-shelf-${randomUUID()}`)
    this.file = openSync(path, 'wx+', 0o600)
    // Without a name, it is gone even if the process is killed.
    unlinkSync(path)
    return this.file
  }
}
