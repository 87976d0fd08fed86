import { Heart } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { BrowseLink, NothingYet, Pager } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { accountFrame, productCards } from '@/lib/modules/contracts'
import { listFavorites } from '@/lib/modules/favorites/api/storefront'
import { FavoriteRows } from '@/lib/modules/favorites/components/favorite-rows'
import { titled } from '@/lib/next/page-text'
import { listInput, type PageProps, read, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('favorites.name')

const PATH = '/account/favorites'

export default async function FavoritesPage({ searchParams }: PageProps) {
  const [{ href }, { favorites, ...page }, t, query] = await Promise.all([
    shop(),
    read(listFavorites, await listInput(listFavorites, searchParams, 24)),
    getTranslations('favorites'),
    searchParams,
  ])
  const isEditing = 'edit' in query
  const pageQuery = `?page=${page.skip / page.limit + 1}`
  const [viewing, editing] = [PATH + pageQuery, `${PATH}${pageQuery}&edit=1`]
  const children = (
    <>
      {page.total === 0 && (
        <NothingYet icon={<Heart />} title={t('empty')} text={t('empty_text')} action={<BrowseLink />} />
      )}
      {!isEditing && (
        <StorefrontSlot
          slot={productCards}
          props={{ productIds: favorites.map((each) => each.product_id) }}
        />
      )}
      {/* What is not on sale has no card, and is always a row. */}
      <FavoriteRows
        favorites={favorites.filter(({ slug }) => isEditing || !slug)}
        here={href(isEditing ? editing : viewing)}
      />
      <Pager path={isEditing ? `${PATH}?edit=1` : PATH} page={page} />
    </>
  )
  const aside = page.total > 0 && (
    <ShopLink to={isEditing ? viewing : editing} className={buttonClasses()}>
      {t(isEditing ? 'done' : 'edit')}
    </ShopLink>
  )
  return <StorefrontSlot slot={accountFrame} props={{ path: PATH, title: t('name'), aside, children }} />
}
