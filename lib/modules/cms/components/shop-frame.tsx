import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { shop } from '@/lib/next/read'
import { dashboardRoot } from '@/lib/routing/links'
import { isPreview } from '@/lib/routing/resolve-route'
import { FontHints } from './font-hints'
import { PreviewNotice } from './preview-notice'
import { ThemeLink } from './sections/theme-link'
import { ShopFooter } from './shop-footer'
import { ShopHeader } from './shop-header'
import type { ShopSettings } from './shop-settings'

export async function ShopFrame({ settings, children }: { settings: ShopSettings; children: ReactNode }) {
  const [t, { location }] = await Promise.all([getTranslations(), shop()])
  const { announcement, announcement_link } = settings.theme
  return (
    <div className="flex min-h-dvh flex-col">
      <FontHints look={settings.theme} />
      <a href="#main" className="sr-only z-50 bg-surface focus:not-sr-only focus:fixed focus:m-2 focus:p-3">
        {t('common.skip')}
      </a>
      {announcement && (
        <aside
          aria-label={t('cms.shop.announcement')}
          className="bg-ink px-5 py-1 text-center text-xs tracking-wide text-canvas *:inline-block *:max-w-full *:py-1 *:outline-current cellar:bg-accent cellar:text-on-accent studio:bg-accent studio:text-on-accent"
        >
          {announcement_link ? (
            <ThemeLink to={announcement_link} className="underline underline-offset-4">
              {announcement}
            </ThemeLink>
          ) : (
            <p>{announcement}</p>
          )}
        </aside>
      )}
      <ShopHeader settings={settings} />
      <main id="main" className="flex-1">
        {children}
      </main>
      <ShopFooter settings={settings} />
      {isPreview(location.site) && (
        <PreviewNotice>
          <aside className="sticky bottom-0 z-30 bg-ink px-5 py-3 text-center text-sm text-canvas">
            {t('cms.theme.preview_notice')}{' '}
            <a
              href={`${dashboardRoot('store', settings.store_code)}/theme`}
              className="underline underline-offset-4"
            >
              {t('cms.theme.back_to_editor')}
            </a>
          </aside>
        </PreviewNotice>
      )}
    </div>
  )
}
