import { MenuIcon } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Disclosure } from '@/components/storefront/disclosure'
import { ShopLink } from '@/components/storefront/shop-context'
import { headerActions } from '@/lib/modules/contracts'
import { StorefrontSlot } from '@/lib/next/storefront-slot'
import type { ShopSettings } from './shop-settings'

export function Links({ links, className }: { links: ShopSettings['links']; className: string }) {
  return links.map(({ label, path }) => (
    <ShopLink key={path} to={path} className={className}>
      {label}
    </ShopLink>
  ))
}

export function ShopHeader({
  settings: {
    name,
    links,
    theme: { logo },
  },
}: {
  settings: ShopSettings
}) {
  const t = useTranslations('cms.shop')
  return (
    <header className="sticky top-0 z-30 border-b bg-canvas studio:border-ink">
      <div className="shop-width flex min-h-16 items-center gap-x-10 max-lg:gap-x-1 lg:min-h-20 lg:cellar:grid lg:cellar:grid-cols-[1fr_auto_1fr] lg:cellar:pt-5">
        {links.length > 0 && (
          <Disclosure label={t('menu')} icon={<MenuIcon />} className="-ml-3 lg:hidden">
            <nav aria-label={t('menu')} className="flex max-h-[70dvh] flex-col overflow-y-auto">
              <Links links={links} className="heading py-3 text-2xl" />
            </nav>
          </Disclosure>
        )}
        <ShopLink
          to="/"
          className="heading min-w-0 truncate py-1 text-xl cellar:col-start-2 sm:text-2xl sm:cellar:tracking-[0.18em] sm:cellar:uppercase studio:uppercase lg:max-w-md lg:shrink-0"
        >
          {logo ? (
            <img
              src={logo.thumbnails.large}
              alt={name}
              width={logo.width}
              height={logo.height}
              className="h-9 w-auto max-w-36 object-contain object-left sm:max-w-64 lg:h-11"
            />
          ) : (
            name
          )}
        </ShopLink>
        <nav
          aria-label={t('menu')}
          className="flex flex-wrap gap-x-7 text-sm max-lg:hidden cellar:order-last cellar:col-span-3 cellar:justify-center cellar:gap-x-10 cellar:py-3 studio:ml-auto studio:justify-end studio:font-medium"
        >
          <Links
            links={links}
            className="max-w-56 truncate py-2 underline-offset-8 hover:underline cellar:text-[0.8125rem] cellar:tracking-[0.14em] cellar:uppercase"
          />
        </nav>
        <div className="-mr-3 ml-auto flex items-center lg:studio:ml-0">
          <StorefrontSlot slot={headerActions} props={{}} />
        </div>
      </div>
    </header>
  )
}
