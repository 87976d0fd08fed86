import { hash } from 'node:crypto'

/** Ten letters and digits that stand for a text. */
export const shortHash = (text: string) =>
  Number.parseInt(hash('sha1', text).slice(0, 12), 16).toString(36).padStart(10, '0')

/** Stands for a value. A short one stands for itself, so that SQL can read it. */
export function fingerprint(value: unknown): string {
  const json = JSON.stringify(value)
  return json.length <= 10 ? json : shortHash(json)
}
