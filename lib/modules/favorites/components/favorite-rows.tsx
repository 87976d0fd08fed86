import { useTranslations } from 'next-intl'
import { PANEL } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { Thumbnail } from '@/components/ui/thumbnail'
import { removeFavorite } from '../actions'
import type { FavoriteView } from '../shapes'

/** Each with a button that takes it out, and then leads back to `here`. */
export function FavoriteRows({ favorites, here }: { favorites: FavoriteView[]; here: string }) {
  const t = useTranslations('favorites')
  if (favorites.length === 0) return null
  return (
    <ul className={`${PANEL} divide-y text-sm`}>
      {favorites.map(({ product_id, product_name, slug, image_url }) => (
        <li key={product_id} className="flex items-center gap-4 p-4">
          <Thumbnail src={image_url} className="size-14" />
          <div className="min-w-0 flex-1 font-medium wrap-anywhere">
            {slug ? (
              <ShopLink to={`/products/${slug}`} className="underline-offset-4 hover:underline">
                {product_name}
              </ShopLink>
            ) : (
              <>
                {product_name}
                <p className="font-normal text-muted">{t('not_on_sale')}</p>
              </>
            )}
          </div>
          <PlainForm action={removeFavorite} hidden={{ product_id, returnTo: here }}>
            <SubmitButton variant="secondary" size="small">
              {t('take_out')}
              <span className="sr-only"> {product_name}</span>
            </SubmitButton>
            <PlainError className="mt-2" />
          </PlainForm>
        </li>
      ))}
    </ul>
  )
}
