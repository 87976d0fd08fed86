import { useTranslations } from 'next-intl'
import type { Crumb } from '@/components/storefront/breadcrumbs'
import { ShopLink } from '@/components/storefront/shop-context'
import { classes } from '@/components/ui/classes'

const LINK = classes(
  'flex min-h-11 items-center rounded-full border border-line-strong/70 px-5 text-sm whitespace-nowrap transition-colors hover:border-ink',
  'aria-[current]:border-ink aria-[current]:bg-ink aria-[current]:text-canvas',
  'cellar:rounded-none cellar:border-0 cellar:border-b cellar:border-transparent cellar:px-3 cellar:font-display cellar:text-lg cellar:hover:border-line-strong',
  'cellar:aria-[current]:border-accent cellar:aria-[current]:bg-transparent cellar:aria-[current]:text-accent',
  'studio:rounded-none studio:border-ink studio:font-bold studio:uppercase studio:hover:not-aria-[current]:bg-sunken',
)

interface CategoryLinksProps {
  links: Crumb[]
  /** The path of this page. */
  current?: string
  className?: string
}

/** A row of categories, which scrolls sideways on a phone. */
export function CategoryLinks({ links, current, className }: CategoryLinksProps) {
  const t = useTranslations('catalog.shop')
  if (links.length < 2) return null
  return (
    <nav aria-label={t('categories')} className="-mx-5 sm:mx-0">
      <ul
        className={classes(
          'flex gap-2 overflow-x-auto px-5 py-1 [scrollbar-width:none] sm:flex-wrap sm:overflow-visible sm:px-0',
          className,
        )}
      >
        {links.map(({ name, path }) => (
          <li key={path}>
            <ShopLink to={path} aria-current={path === current ? 'page' : undefined} className={LINK}>
              {name}
            </ShopLink>
          </li>
        ))}
      </ul>
    </nav>
  )
}
