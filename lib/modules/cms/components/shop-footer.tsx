import { useTranslations } from 'next-intl'
import { LanguageLinks } from '@/components/storefront/language-links'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { footerLinks } from '@/lib/modules/contracts'
import { StorefrontSlot } from '@/lib/next/storefront-slot'
import { Links } from './shop-header'
import type { ShopSettings } from './shop-settings'

const MENU = 'flex min-w-0 flex-col items-start text-sm *:max-w-full'
const LINK = 'py-2 text-muted hover:text-ink'

export function ShopFooter({ settings }: { settings: ShopSettings }) {
  const t = useTranslations('cms.shop')
  const { name, theme, links, footer_links, languages, contact_email } = settings
  const ranges = links.filter(({ path }) => !footer_links.some((other) => other.path === path))
  return (
    <footer className="mt-20 bg-sunken sm:mt-28 studio:border-t studio:border-ink studio:bg-canvas">
      <div className="shop-width grid grid-cols-2 gap-10 py-14 md:grid-cols-[minmax(0,2fr)_repeat(3,minmax(0,1fr))] md:cellar:mx-auto md:cellar:max-w-3xl md:cellar:grid-cols-3">
        <div className="max-md:col-span-2 md:cellar:col-span-3 md:cellar:flex md:cellar:flex-col md:cellar:items-center md:cellar:border-b md:cellar:border-line-strong/50 md:cellar:pb-10 md:cellar:text-center">
          <p className="heading text-2xl cellar:text-3xl studio:text-4xl studio:uppercase">{name}</p>
          <p className="mt-3 max-w-sm text-sm leading-relaxed text-muted">{theme.tagline}</p>
          {contact_email && (
            <a
              href={`mailto:${contact_email}`}
              className={`${TEXT_LINK} mt-4 inline-block max-w-full py-1 text-sm`}
            >
              {contact_email}
            </a>
          )}
          {theme.social_links.length > 0 && (
            <ul aria-label={t('social')} className="mt-5 flex flex-wrap gap-2 text-sm">
              {theme.social_links.map((network) => (
                <li key={network.name}>
                  <a
                    href={network.url}
                    rel="me noopener"
                    className="block rounded-control border border-line-strong px-3 py-2 hover:border-ink"
                  >
                    {network.name}
                  </a>
                </li>
              ))}
            </ul>
          )}
        </div>
        {ranges.length > 0 && (
          <nav aria-label={t('footer')} className={MENU}>
            <Links links={ranges} className={LINK} />
          </nav>
        )}
        <nav aria-label={t('information')} className={MENU}>
          <Links links={footer_links} className={LINK} />
          <StorefrontSlot slot={footerLinks} props={{}} />
        </nav>
        <LanguageLinks languages={languages} />
      </div>
      <p className="shop-width pb-8 text-xs text-muted md:cellar:text-center">
        {t(settings.prices_include_tax ? 'prices_with_vat' : 'prices_without_vat')}
      </p>
    </footer>
  )
}
