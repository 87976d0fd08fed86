import { withFile } from '@/lib/tables/sample-files'
import type { Drafts } from './drafts'
import { openFile } from './open-file'
import type { Issue, Kind, ReadOptions } from './survey'

/** For tests: both passes over a file with this content. `notes` are its issues, as `3 error unreadable_price`. */
export const readSample = <K extends Kind = 'products'>(
  content: string | Buffer,
  options: Partial<ReadOptions<K>> = {},
) =>
  withFile(content, async (path) => {
    const { survey, read } = await openFile(path, {
      kind: 'products' as K,
      language: 'en',
      limitMb: 20,
      ...options,
    })
    const drafts: Drafts[K][] = []
    const issues: Issue[] = []
    for await (const finding of survey.questions.length ? [] : read()) {
      if ('draft' in finding) drafts.push(finding.draft)
      else issues.push(finding.issue)
    }
    return {
      survey,
      drafts,
      issues,
      notes: issues.map(({ line, severity, code }) => `${line} ${severity} ${code}`),
    }
  })
