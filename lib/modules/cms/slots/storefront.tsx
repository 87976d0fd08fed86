import { getTranslations } from 'next-intl/server'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { legalLinks } from '@/lib/modules/contracts'
import { shop } from '@/lib/next/read'
import { asNavigationItem } from '../services/list-pages'
import { publishedPages } from '../services/page-navigation'
import { storeShelf } from '../services/store-pages'

const LEGAL_PAGES = ['terms', 'returns', 'privacy']

export default [
  legalLinks.fill(async () => {
    const [{ ctx, href }, t] = await Promise.all([shop(), getTranslations('cms.shop')])
    const shelf = storeShelf(ctx)
    const pages = (await publishedPages(shelf)).filter(({ key }) => LEGAL_PAGES.includes(key))
    if (pages.length === 0) return null
    // A new tab, so that what has been typed stays.
    return (
      <nav
        aria-label={t('legal')}
        className="flex flex-wrap justify-center gap-x-4 text-[0.8125rem] text-muted"
      >
        {pages.map((page) => (
          <a
            key={page.key}
            href={href(`/pages/${page.slug}`)}
            target="_blank"
            className={`${TEXT_LINK} py-1`}
            rel="noopener"
          >
            {asNavigationItem(shelf, page).title}
          </a>
        ))}
      </nav>
    )
  }),
]
