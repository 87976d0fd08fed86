import type { z } from 'zod'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { importFileGone, importHasEnded, importIsBusy, importNeedsInput } from '../errors'
import { isField } from '../reading/fields'
import { isUnfinished, NO_COUNTS, type optionChanges } from '../shapes'
import { finishImport } from './finish-import'
import { changeImport, findImport, type Import } from './import-record'
import { rememberAnswers } from './remembered-answers'
import { queueTurn } from './run-import'
import { dropFindings } from './save-report'

const hasEnded = ({ status, isDryRun }: Import) => status === 'completed' && !isDryRun

export const canRestart = (found: Import) =>
  !hasEnded(found) && Boolean(found.fileKey || found.address || found.source === 'feed')

/** From the top: what an earlier attempt wrote then counts as unchanged. */
async function restart(ctx: StoreContext, current: Import, changes: Partial<Import>): Promise<Import> {
  if (hasEnded(current)) throw importHasEnded()
  if (isUnfinished(current) && !current.isDryRun) throw importIsBusy()
  if (!canRestart(current)) throw importFileGone()
  await dropFindings(ctx, current.id)
  const queued = await changeImport(ctx, current, {
    ...changes,
    status: 'queued',
    turn: current.turn + 1,
    attempts: 0,
    total: null,
    done: 0,
    cursor: 0,
    counts: NO_COUNTS,
    failure: null,
    heartbeatAt: ctx.now(),
    finishedAt: null,
  })
  await queueTurn(ctx, queued)
  return queued
}

/** Answers questions or corrects a preview, and reads the file again. */
export function answerImport(ctx: StoreContext, id: number, changes: z.output<typeof optionChanges>) {
  return transaction(ctx, async (ctx) => {
    const current = await findImport(ctx, id, 'manage')
    const { kind, survey, options: before } = current
    for (const [column, field] of Object.entries(changes.mapping ?? {})) {
      if (survey && !survey.columns.some(({ name }) => name === column))
        throw invalidField('mapping', 'unknown_column', { name: column })
      if (field !== null && !isField(kind, field))
        throw invalidField('mapping', 'unknown_field', { name: field })
    }
    const options = {
      ...before,
      ...changes,
      mapping: { ...before.mapping, ...changes.mapping },
      decimal_marks: { ...before.decimal_marks, ...changes.decimal_marks },
      exchange_rates: { ...before.exchange_rates, ...changes.exchange_rates },
    }
    if (survey && (changes.mapping || changes.decimal_marks))
      await rememberAnswers(ctx, kind, survey, options)
    return restart(ctx, current, { options })
  })
}

/** Carries out a preview, or takes up an import that failed or was cancelled. */
export function startImport(ctx: StoreContext, id: number) {
  return transaction(ctx, async (ctx) => {
    const current = await findImport(ctx, id, 'manage')
    if (current.status === 'needs_input') throw importNeedsInput()
    return restart(ctx, current, { isDryRun: false, createdAt: ctx.now() })
  })
}

/** It waits for the batch that is being written. What is in the shop by then stays. */
export function cancelImport(ctx: StoreContext, id: number) {
  return transaction(ctx, async (ctx) => {
    const current = await findImport(ctx, id, 'manage')
    if (!isUnfinished(current) && current.status !== 'needs_input') throw importHasEnded()
    return finishImport(ctx, current, { status: 'cancelled' })
  })
}
