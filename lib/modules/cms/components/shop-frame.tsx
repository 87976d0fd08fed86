import { MenuIcon } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Disclosure } from '@/components/storefront/disclosure'
import { LanguageLinks } from '@/components/storefront/language-links'
import { ShopLink } from '@/components/storefront/shop-context'
import { footerLinks, headerActions } from '@/lib/modules/contracts'
import { StorefrontSlot } from '@/lib/next/storefront-slot'
import type { ShopSettings } from './shop-settings'

function Links({ links, className }: { links: ShopSettings['links']; className: string }) {
  return links.map(({ label, path }) => (
    <ShopLink key={path} to={path} className={className}>
      {label}
    </ShopLink>
  ))
}

function Header({ settings: { name, links } }: { settings: ShopSettings }) {
  const t = useTranslations('cms.shop')
  return (
    <header className="sticky top-0 z-30 border-b bg-canvas studio:border-ink">
      <div className="shop-width flex min-h-16 items-center gap-x-10 max-lg:gap-x-1 lg:min-h-20 lg:cellar:grid lg:cellar:grid-cols-[1fr_auto_1fr] lg:cellar:pt-5">
        {links.length > 0 && (
          <Disclosure label={t('menu')} icon={<MenuIcon />} className="-ml-3 lg:hidden">
            <nav aria-label={t('menu')} className="flex flex-col">
              <Links links={links} className="heading py-3 text-2xl" />
            </nav>
          </Disclosure>
        )}
        <ShopLink
          to="/"
          className="heading min-w-0 truncate py-1 text-xl cellar:col-start-2 sm:text-2xl sm:cellar:tracking-[0.18em] sm:cellar:uppercase studio:uppercase"
        >
          {name}
        </ShopLink>
        <nav
          aria-label={t('menu')}
          className="flex gap-7 text-sm max-lg:hidden cellar:order-last cellar:col-span-3 cellar:justify-center cellar:gap-10 cellar:py-3 studio:ml-auto studio:font-medium"
        >
          <Links
            links={links}
            className="py-2 whitespace-nowrap underline-offset-8 hover:underline cellar:text-xs cellar:tracking-[0.14em] cellar:uppercase"
          />
        </nav>
        <div className="-mr-3 ml-auto flex items-center lg:studio:ml-0">
          <StorefrontSlot slot={headerActions} props={{}} />
        </div>
      </div>
    </header>
  )
}

function Footer({ settings }: { settings: ShopSettings }) {
  const t = useTranslations('cms.shop')
  const { name, theme, links, languages, contact_email } = settings
  return (
    <footer className="mt-20 bg-sunken sm:mt-28">
      <div className="shop-width grid grid-cols-2 gap-10 py-14 md:grid-cols-[2fr_1fr_1fr]">
        <div className="max-md:col-span-2">
          <p className="heading text-2xl">{name}</p>
          <p className="mt-3 max-w-sm text-sm leading-relaxed text-muted">{theme.tagline}</p>
          {contact_email && (
            <a
              href={`mailto:${contact_email}`}
              className="mt-4 inline-block py-1 text-sm underline underline-offset-4"
            >
              {contact_email}
            </a>
          )}
        </div>
        <nav aria-label={t('footer')} className="flex flex-col items-start text-sm">
          <Links links={links} className="py-2 text-muted hover:text-ink" />
          <StorefrontSlot slot={footerLinks} props={{}} />
        </nav>
        <LanguageLinks languages={languages} />
      </div>
      <p className="shop-width pb-8 text-xs text-muted">
        {t(settings.prices_include_tax ? 'prices_with_vat' : 'prices_without_vat')}
      </p>
    </footer>
  )
}

export function ShopFrame({ settings, children }: { settings: ShopSettings; children: ReactNode }) {
  const t = useTranslations('common')
  return (
    <div className="flex min-h-dvh flex-col">
      <a href="#main" className="sr-only z-50 bg-surface focus:not-sr-only focus:fixed focus:m-2 focus:p-3">
        {t('skip')}
      </a>
      {settings.theme.announcement && (
        <aside className="bg-ink px-5 py-2 text-center text-xs tracking-wide text-canvas cellar:bg-accent cellar:text-on-accent studio:bg-accent">
          {settings.theme.announcement}
        </aside>
      )}
      <Header settings={settings} />
      <main id="main" className="flex-1">
        {children}
      </main>
      <Footer settings={settings} />
    </div>
  )
}
