import { FileUp } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { DownloadLink } from '@/components/shell/download-link'
import { TextLink } from '@/components/shell/text-link'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { can } from '@/lib/kernel/actors'
import { adminStorePanels, importButtons } from '@/lib/modules/contracts'
import { enterStore } from '@/lib/modules/tenancy'
import { readIfOpen, signedInCall } from '@/lib/next/read'
import * as admin from '../api/admin'
import { getImportLimits } from '../api/store'
import type { Kind } from '../reading/survey'

async function listButtons({ kind }: { kind: Kind }) {
  const [call, t, limits] = await Promise.all([
    signedInCall(),
    getTranslations('marketplace.list'),
    readIfOpen('/imports', getImportLimits, {}),
  ])
  return (
    <>
      {kind === 'products' && (
        <DownloadLink isCsv path="/exports/products">
          {t('export_short')}
        </DownloadLink>
      )}
      {limits?.kinds.includes(kind) && (
        <ButtonLink href={call.href(`/imports/new?kind=${kind}`)}>
          <FileUp />
          {t('import')}
        </ButtonLink>
      )}
    </>
  )
}

async function importsOfStore({ storeId }: { storeId: number }) {
  const [{ ctx }, t] = await Promise.all([signedInCall(), getTranslations('marketplace')])
  if (!ctx.modules.isEnabled('marketplace', (await enterStore(ctx, storeId)).platform)) return null
  const list = await readIfOpen('/imports', admin.listImports, { store_id: storeId, limit: 1 })
  const [latest] = list?.imports ?? []
  return (
    list && (
      <Card title={t('menu.imports')} description={t('list.of_store', { count: list.total })}>
        <div className="flex flex-col gap-2 text-sm wrap-anywhere">
          {latest && (
            <TextLink href={`/admin/stores/${storeId}/imports/${latest.id}`}>{latest.name}</TextLink>
          )}
          {can(ctx.actor, 'imports.manage') && (
            <TextLink href={`/admin/stores/${storeId}/imports/new`}>{t('new.title')}</TextLink>
          )}
        </div>
      </Card>
    )
  )
}

export default [importButtons.fill(listButtons), adminStorePanels.fill(importsOfStore, 6)]
