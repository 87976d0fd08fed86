import type { Entry } from './cells/entry'
import type { Field } from './fields'
import type { Finding, Issue, Kind } from './survey'

/** What differs between products, customers and stock. */
export interface KindReader<K extends Kind> {
  /** A column must be mapped to one field of each list. */
  needs: Field[][]
  /** Sees each row in the survey pass. */
  note?(entry: Entry): void
  /** After the survey pass: what there is to say about the file as a whole. */
  settle?(): Promise<Issue[]>
  /** Each call begins a pass over the same rows. */
  start(): { read(entry: Entry): Finding<K>[]; close?(): void }
}

export const issuesOf = (entry: Entry, key?: string) =>
  entry.issues.map((issue) => ({ issue: key ? { ...issue, key } : issue }))
