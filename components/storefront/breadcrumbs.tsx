import { getTranslations } from 'next-intl/server'
import { classes } from '@/components/ui/classes'
import { shopAddresses } from '@/lib/next/shop-metadata'
import { JsonLd } from './json-ld'
import { ShopLink } from './shop-context'

export interface Crumb {
  name: string
  path: string
}

/** The way from the home page to this one, which is the last of `trail`, for people and for search engines. */
export async function Breadcrumbs({ trail, className }: { trail: Crumb[]; className?: string }) {
  const [t, { canonical }] = await Promise.all([getTranslations('shop'), shopAddresses()])
  const crumbs = [{ name: t('home'), path: '/' }, ...trail]
  const itemListElement = crumbs.map(({ name, path }, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name,
    item: canonical(path),
  }))
  return (
    <nav aria-label={t('breadcrumbs')}>
      <ol className={classes('flex items-center text-sm whitespace-nowrap text-muted', className)}>
        {crumbs.map(({ name, path }, index) => (
          <li key={path} className="flex min-w-0 items-center first:shrink-0 last:min-w-20 last:shrink-2">
            {index > 0 && (
              <span aria-hidden className="px-2.5 opacity-60">
                /
              </span>
            )}
            {index < trail.length ? (
              <ShopLink
                to={path}
                className="min-w-6 truncate py-2 underline-offset-4 hover:text-ink hover:underline"
              >
                {name}
              </ShopLink>
            ) : (
              <span aria-current="page" className="truncate text-ink">
                {name}
              </span>
            )}
          </li>
        ))}
      </ol>
      <JsonLd data={{ '@type': 'BreadcrumbList', itemListElement }} />
    </nav>
  )
}
