import { getTranslations } from 'next-intl/server'
import { TextLink } from '@/components/shell/text-link'
import { Card } from '@/components/ui/card'
import { adminPlatformPanels, adminStorePanels } from '@/lib/modules/contracts'
import { read } from '@/lib/next/read'
import { getStoreTheme } from '../api/admin'
import { PlatformLogo } from '../components/platform-logo'
import { ThemeSketch } from '../components/theme-sketch'

export default [
  adminPlatformPanels.fill((platform) => <PlatformLogo {...platform} />),

  adminStorePanels.fill(async ({ storeId: id }) => {
    const [{ preset }, t] = await Promise.all([read(getStoreTheme, { id }), getTranslations('cms.theme')])
    return (
      <Card title={t('title')}>
        <div className="grid grid-cols-[6rem_1fr] items-center gap-4 text-sm">
          <ThemeSketch preset={preset} />
          <TextLink href={`/admin/stores/${id}/theme`}>{t(`${preset}.name`)}</TextLink>
        </div>
      </Card>
    )
  }, 10),
]
