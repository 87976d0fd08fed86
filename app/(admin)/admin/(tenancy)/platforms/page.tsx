import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listModules, listPlatforms } from '@/lib/modules/tenancy/api/admin'
import { PlatformModules } from '@/lib/modules/tenancy/components/platform-modules'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.platforms')

export default async function PlatformsPage() {
  const [{ platforms }, t] = await Promise.all([read(listPlatforms, {}), getTranslations('tenancy')])
  const cards = platforms.map(async (platform) => (
    <PlatformModules
      key={platform.id}
      platform={platform}
      modules={(await read(listModules, platform)).modules}
    />
  ))
  return (
    <>
      <PageHeader title={t('menu.platforms')} description={t('modules.intro')} />
      <div className="flex flex-col gap-5">{await Promise.all(cards)}</div>
    </>
  )
}
