import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { getStoreTheme } from '@/lib/modules/cms/api/admin'
import { ThemeForm } from '@/lib/modules/cms/components/theme-form'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('cms.theme.title')

export default async function ThemePage({ params }: PageProps<'id'>) {
  const [{ id, name, preset }, t] = await Promise.all([
    read(getStoreTheme, { id: Number((await params).id) }),
    getTranslations('cms.theme'),
  ])
  return (
    <>
      <PageHeader title={t('title')} back={{ href: `/admin/stores/${id}`, label: name }} />
      <ThemeForm id={id} preset={preset} />
    </>
  )
}
