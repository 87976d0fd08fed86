import { useTranslations } from 'next-intl'
import { PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import type { PlatformView } from '../shapes/platforms'
import { DeletePlatformButton } from './platform-forms'

const TABS = { branding: '', modules: '/modules', menus: '/menus' }

export function PlatformHeader({ platform, tab }: { platform: PlatformView; tab: keyof typeof TABS }) {
  const t = useTranslations('tenancy')
  const tabs = Object.entries(TABS).map(([name, path]) => ({
    label: t(`platforms.${name as typeof tab}`),
    href: `/admin/platforms/${platform.id}${path}`,
    isCurrent: name === tab,
  }))
  return (
    <>
      <PageHeader title={platform.name} back={{ href: '/admin/platforms', label: t('menu.platforms') }}>
        <DeletePlatformButton platform={platform} />
      </PageHeader>
      <Tabs label={platform.name} tabs={tabs} />
    </>
  )
}
