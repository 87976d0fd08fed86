import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import type { Context } from '@/lib/kernel/context'
import type { ImportView } from '../shapes'
import type { Import } from './import-record'

function presentFailure({ language }: Context, { code, details, feed }: NonNullable<Import['failure']>) {
  const cause = translate(language, `errors.${code}`, details)
  const message = feed
    ? translate(language, 'marketplace.in_feed', { feed: LANGUAGE_NAMES[feed], text: cause })
    : cause
  return { error_code: code, message }
}

export const presentImport = (ctx: Context, found: Import): ImportView => ({
  id: found.id,
  store_id: found.storeId,
  kind: found.kind,
  source: found.source,
  name: found.name,
  format: found.survey?.format ?? null,
  status: found.status,
  dry_run: found.isDryRun,
  total: found.total,
  done: found.done,
  ...found.counts,
  products_created: found.kind === 'products' ? found.counts.created : 0,
  products_updated: found.kind === 'products' ? found.counts.updated : 0,
  failure: found.failure && presentFailure(ctx, found.failure),
  started_by: found.userName,
  created_at: found.createdAt.toISOString(),
  finished_at: found.finishedAt?.toISOString() ?? null,
})
