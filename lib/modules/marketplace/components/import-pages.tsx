import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { AsStore } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { TextLink } from '@/components/shell/text-link'
import { getStore } from '@/lib/modules/tenancy'
import { type PageProps, read, readList, signedInCall } from '@/lib/next/read'
import { onSurface } from '../api/surfaces'
import { ImportDetail } from './import-detail'
import { ImportTable } from './import-table'
import { NewImport } from './new-import'

// These serve a store's dashboard, and the admin area below a store's page.

type Props = PageProps<'id' | 'importId'>

async function importPage({ params }: Props) {
  const [call, { id, importId }] = await Promise.all([signedInCall(), params])
  return { call, id: Number(importId), store_id: call.surface === 'admin' ? Number(id) : undefined }
}

async function Frame({
  page,
  children,
}: {
  page: Awaited<ReturnType<typeof importPage>>
  children: ReactNode
}) {
  if (!page.store_id) return children
  const { id, name } = await getStore(page.call.ctx, page.store_id)
  return (
    <AsStore id={id}>
      <p className="mb-3 text-sm">
        <TextLink href={page.call.href(`/stores/${id}`)}>{name}</TextLink>
      </p>
      {children}
    </AsStore>
  )
}

export async function ImportsPage({ searchParams }: PageProps) {
  return (
    <ImportTable initial={await readList(onSurface('listImports')(await signedInCall()), searchParams)} />
  )
}

export async function NewImportPage(props: Props) {
  const [page, t, query] = await Promise.all([
    importPage(props),
    getTranslations('marketplace'),
    props.searchParams,
  ])
  const { kinds, max_size_mb } = await read(onSurface('getImportLimits')(page.call), {
    store_id: page.store_id,
  })
  const kind = kinds.find((own) => own === query.kind) ?? kinds[0] ?? 'products'
  return (
    <Frame page={page}>
      <PageHeader
        title={t('new.title')}
        description={t('new.intro')}
        back={{ href: page.call.href('/imports'), label: t('menu.imports') }}
      />
      <NewImport kind={kind} kinds={kinds} limitMb={max_size_mb} />
    </Frame>
  )
}

export async function ImportPage(props: Props) {
  const page = await importPage(props)
  const initial = await read(onSurface('getImport')(page.call), { id: page.id, store_id: page.store_id })
  return (
    <Frame page={page}>
      <ImportDetail key={initial.id} initial={initial} back={page.call.href('/imports')} />
    </Frame>
  )
}
