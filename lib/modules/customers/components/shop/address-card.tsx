import { useLocale, useTranslations } from 'next-intl'
import { PANEL } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Badge } from '@/components/ui/badge'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { addressLines } from '@/lib/modules/contracts'
import { deleteAddress, makeDefaultAddress } from '../../actions'
import type { SavedAddress } from '../../shapes'

const STEP = `${TEXT_LINK} inline-block py-1.5`

export function AddressCard({ address }: { address: SavedAddress }) {
  const [t, common] = [useTranslations('customers.account.addresses'), useTranslations('common')]
  const [first, ...others] = addressLines(address, useLocale()).split('\n')
  const { id, street, is_default, vat_number } = address
  const which = <span className="sr-only"> {street}</span>
  return (
    <li className={`${PANEL} flex flex-col gap-4 p-5 text-sm sm:p-6`}>
      <div className="grow wrap-anywhere">
        <p className="mb-1.5 flex items-start justify-between gap-3 text-base font-medium">
          {first}
          {is_default && <Badge tone="accent">{t('default')}</Badge>}
        </p>
        <p className="leading-relaxed whitespace-pre-line text-muted">
          {[...others, vat_number].join('\n').trim()}
        </p>
      </div>
      <div className="flex flex-wrap gap-x-5 border-t pt-3">
        <ShopLink to={`/account/addresses/${id}`} className={STEP}>
          {common('edit')}
          {which}
        </ShopLink>
        {!is_default && (
          <PlainForm action={makeDefaultAddress} hidden={{ id, is_default: 'true' }}>
            <button type="submit" className={STEP}>
              {t('make_default')}
              {which}
            </button>
            <PlainError />
          </PlainForm>
        )}
        <details className="open:basis-full">
          <summary className={`${STEP} list-none`}>
            {common('delete')}
            {which}
          </summary>
          <PlainForm action={deleteAddress} hidden={{ id }} className="mt-2 flex flex-col items-start gap-3">
            <SubmitButton variant="danger" size="small" className="max-w-full py-1.5">
              <span className="wrap-anywhere">{t('delete', { street })}</span>
            </SubmitButton>
            <PlainError />
          </PlainForm>
        </details>
      </div>
    </li>
  )
}
