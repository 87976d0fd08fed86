'use client'

import { Link2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DropZone, UploadList } from '@/components/shell/form/drop-zone'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Columns } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { Button } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { FieldError } from '@/components/ui/field'
import { useUploads } from '@/lib/storage/browser/use-uploads'
import { importAddress } from '../actions'
import type { Kind } from '../reading/survey'
import type { ImportView } from '../shapes'

const ACCEPTED = '.csv,.tsv,.txt,.xml,.rss,.atom,.xlsx'

export function NewImport({ kind, kinds, limitMb }: { kind: Kind; kinds: Kind[]; limitMb: number }) {
  const [t, { href, storeId: store_id }, router] = [
    useTranslations('marketplace'),
    useDashboard(),
    useRouter(),
  ]
  const open = ({ id }: ImportView) => router.push(href(`/imports/${id}`))
  const { uploads, upload } = useUploads('/imports', open, { kind, dry_run: 'true' })
  const [tooLarge, setTooLarge] = useState<string>()
  function choose([file]: File[]) {
    // Said at once, and not after minutes of sending.
    const fits = !file || file.size <= limitMb * 2 ** 20
    setTooLarge(fits ? undefined : t('new.too_large', { name: file.name, limit: limitMb }))
    if (file && fits) void upload([file])
  }

  const origins =
    kind === 'products' ? (['shopify', 'woocommerce', 'google', 'table'] as const) : ([kind] as const)
  const help = (
    <Card title={t('new.help')}>
      <Facts
        items={origins.map((origin) => [t(`new.origins.${origin}.name`), t(`new.origins.${origin}.how`)])}
      />
    </Card>
  )
  return (
    <>
      <Tabs
        label={t('new.what')}
        tabs={kinds.map((own) => ({
          label: t(`kinds.${own}`),
          href: href(`/imports/new?kind=${own}`),
          isCurrent: own === kind,
        }))}
      />
      <Columns side={help}>
        <Card>
          <div className="flex flex-col gap-4">
            <DropZone
              label={t('new.drop')}
              hint={t('new.drop_hint', { limit: limitMb })}
              document={ACCEPTED}
              className="min-h-56 gap-2 text-sm"
              onFiles={choose}
            />
            {tooLarge && <FieldError>{tooLarge}</FieldError>}
            <UploadList uploads={uploads} />
            <div className="flex flex-wrap items-center justify-between gap-3">
              <p className="text-sm text-muted">{t('new.preview_first')}</p>
              <FormDialog
                trigger={
                  <Button>
                    <Link2 />
                    {t('new.from_address')}
                  </Button>
                }
                title={t('new.from_address')}
                items={[
                  {
                    name: 'url',
                    kind: 'url',
                    label: t('new.address'),
                    placeholder: 'https://example.com/products.csv',
                  },
                ]}
                submitLabel={t('new.fetch')}
                defaults={{ url: '' }}
                action={({ url }) => importAddress({ url, kind, store_id, dry_run: true })}
                onSaved={open}
              />
            </div>
          </div>
        </Card>
      </Columns>
    </>
  )
}
