import { openAsBlob } from 'node:fs'
import { SetupError } from '@/lib/config/read-variables'
import type { StoreContext } from '@/lib/kernel/context'
import { importFile } from '../services/begin-import'
import type { Import } from '../services/import-record'
import { readImport } from '../services/read-import'
import { takeTurn } from '../services/run-import'
import { cancelImport } from '../services/steer-import'
import { type ImportDetail, type ImportQuestion, isUnfinished } from '../shapes'
import type { Wishes } from './read-flags'

function howToAnswer(question: ImportQuestion, currency: string): string {
  if (question.type === 'mapping')
    return `No column was recognised as ${question.fields.join(' or ')}: name one with --map "Column=${question.fields[0]}".`
  if (question.type === 'currency') {
    return `The prices are in ${question.currency}, and the store's in ${currency}: give --rate ${question.currency}=RATE, where 1 takes the numbers as they are.`
  }
  return `"${question.value}" in line ${question.line}, column "${question.column}", can be read in two ways: give --decimal . or --decimal ,`
}

/** Works through an import in this process. If it is interrupted, a running Stoa takes it up. */
export async function importNow(
  ctx: StoreContext,
  path: string,
  wishes: Wishes,
  progress: (text: string) => void,
): Promise<ImportDetail> {
  const created = await importFile(ctx, await openAsBlob(path), path, wishes, { queue: false })
  progress('Reading the file')
  for (let current: Import | undefined = created; current && isUnfinished(current); ) {
    current = await takeTurn(ctx, current, 1000)
    if (current?.total) progress(`${current.done} of ${current.total}`)
  }
  const result = await readImport(ctx, created.id)
  if (result.status === 'completed') return result
  if (result.status === 'needs_input') await cancelImport(ctx, created.id)
  const causes = result.questions.map((question) => howToAnswer(question, result.currency))
  throw new SetupError(
    causes.join('\n') || result.failure?.message || `The import is ${result.status} in the dashboard.`,
  )
}
