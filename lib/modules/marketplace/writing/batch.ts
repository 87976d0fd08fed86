import type { Format } from '../reading/survey'
import type { ImportOptions } from '../shapes'
import type { Report } from './report'

/** What a writer knows of the import whose drafts it is given. It runs in the batch's transaction. */
export interface Batch {
  importId: number
  /** For histories. */
  name: string
  userName: string | null
  format: Format
  isFeed: boolean
  dryRun: boolean
  options: ImportOptions
  report: Report
}
