import type { Language } from '@/lib/i18n/languages'
import type { Issue, Survey } from '../reading/survey'
import { type Change, NO_COUNTS } from '../shapes'

export type PlacedIssue = Issue & { feed?: Language; field?: string | null }

/** What came of one batch. */
export function newReport() {
  const counts = { ...NO_COUNTS }
  const issues: PlacedIssue[] = []
  const changes: { outcome: 'created' | 'updated'; label: string; line: number; fields: Change[] }[] = []

  function issue(found: PlacedIssue) {
    counts[`${found.severity}_count`]++
    issues.push(found)
  }
  const raise =
    (severity: Issue['severity']) =>
    (code: string, { line }: { line: number | null }, field: string | null, values?: Issue['values']) =>
      issue({ severity, code, line: line || null, column: null, field, values })

  return {
    counts,
    issues,
    changes,
    issue,
    error: raise('error'),
    warning: raise('warning'),
    outcome(outcome: 'created' | 'updated' | 'unchanged', label: string, line: number, fields: Change[]) {
      counts[outcome]++
      if (outcome !== 'unchanged') changes.push({ outcome, label, line, fields })
    },
  }
}

export type Report = ReturnType<typeof newReport>

/** A writer knows fields; the merchant knows the file's columns. */
export function withColumnNames(report: Report, survey: Survey | null): Report {
  for (const issue of report.issues) {
    issue.column ??=
      survey?.columns.find(({ field }) => field && field.split(':')[0] === issue.field)?.name ?? null
  }
  return report
}
