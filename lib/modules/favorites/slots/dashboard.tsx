import { getTranslations } from 'next-intl/server'
import { TextLink } from '@/components/shell/text-link'
import { Card } from '@/components/ui/card'
import { Thumbnail } from '@/components/ui/thumbnail'
import { can } from '@/lib/kernel/actors'
import { customerPanels } from '@/lib/modules/contracts'
import { read, signedInCall } from '@/lib/next/read'
import { listCustomerFavorites } from '../api/store'

export default [
  customerPanels.fill(async ({ customerId }) => {
    const [{ favorites, total }, { ctx, href }, t] = await Promise.all([
      read(listCustomerFavorites, { id: customerId, limit: 5 }),
      signedInCall(),
      getTranslations('favorites'),
    ])
    if (total === 0) return null
    return (
      <Card title={t('name')}>
        <ul className="flex flex-col gap-2.5 text-sm">
          {favorites.map(({ product_id, product_name, image_url }) => (
            <li key={product_id} className="flex items-center gap-3 wrap-anywhere">
              <Thumbnail src={image_url} />
              {can(ctx.actor, 'products.view') ? (
                <TextLink href={href(`/products/${product_id}`)}>{product_name}</TextLink>
              ) : (
                product_name
              )}
            </li>
          ))}
          {total > favorites.length && (
            <li className="text-muted">{t('and_more', { count: total - favorites.length })}</li>
          )}
        </ul>
      </Card>
    )
  }),
]
