import { openAsBlob } from 'node:fs'
import type { StoreContext } from '@/lib/kernel/context'
import { withFetchedFile } from '@/lib/outbound/fetch-outside'
import { withLocalFile } from '@/lib/storage/local-file'
import { importFileGone } from '../errors'
import { keepFile } from './import-files'
import { changeImport, type Import, inTurn } from './import-record'
import { fetchLimits, openImport, questionsOf } from './open-import'
import { recallAnswers } from './remembered-answers'
import { stageItems } from './stage-items'

async function stageLocalFile(ctx: StoreContext, taken: Import, path: string) {
  let [{ options }, file] = [taken, await openImport(ctx, path, taken)]
  const known = !taken.survey && (await recallAnswers(ctx, taken.kind, file.survey))
  if (known) {
    const [mapping, decimal_marks] = [
      { ...known.mapping, ...options.mapping },
      { ...known.decimal_marks, ...options.decimal_marks },
    ]
    options = { ...options, mapping, decimal_marks }
    file = await openImport(ctx, path, { ...taken, options })
  }
  const surveyed = await inTurn(ctx, taken, (ctx, current) =>
    changeImport(ctx, current, { survey: file.survey, options }),
  )
  if (questionsOf(ctx, surveyed).length > 0) return 'needs_input'
  await stageItems(ctx, surveyed, file)
  return 'staged'
}

/** Reads an import's file. One from an address is fetched once, so that what goes in is what the preview showed. */
export async function stageFile(ctx: StoreContext, taken: Import): Promise<'staged' | 'needs_input'> {
  let { fileKey } = taken
  if (taken.address) {
    fileKey = await withFetchedFile(taken.address, fetchLimits(), async (path) =>
      keepFile(ctx, await openAsBlob(path)),
    )
    await inTurn(ctx, taken, (ctx, current) => changeImport(ctx, current, { fileKey, address: null }))
  }
  const outcome = fileKey && (await withLocalFile(fileKey, (path) => stageLocalFile(ctx, taken, path)))
  if (!outcome) throw importFileGone()
  return outcome
}
