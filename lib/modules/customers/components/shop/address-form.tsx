import { useLocale, useTranslations } from 'next-intl'
import { PANEL } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { PlainError, PlainField, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { countryOptions } from '@/lib/i18n/countries'
import { type Address, addressInput } from '@/lib/modules/contracts'
import { createAddress, replaceAddress } from '../../actions'
import type { SavedAddress } from '../../shapes'
import { PlainCheckbox, PlainSelect } from './plain-choices'

/** With an `id`, it changes that address; else `known` is what a new one starts with. */
export function AddressForm({ known }: { known: Partial<SavedAddress> }) {
  const [t, common] = [useTranslations('customers.account.addresses'), useTranslations('common')]
  const part = (name: Exclude<keyof Address, 'country'>, autoComplete: string) => ({
    name,
    label: t(`fields.${name}`),
    defaultValue: known[name] ?? '',
    autoComplete,
  })
  return (
    <PlainForm
      action={known.id ? replaceAddress : createAddress}
      hidden={{ id: known.id }}
      className={`${PANEL} flex flex-col gap-5 p-5 sm:p-7`}
    >
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <PlainField {...part('first_name', 'given-name')} />
        <PlainField {...part('last_name', 'family-name')} />
        <PlainField {...part('street', 'address-line1')} className="col-span-full" />
        <PlainField {...part('postal_code', 'postal-code')} />
        <PlainField {...part('city', 'address-level2')} />
        <PlainSelect
          name="country"
          label={t('fields.country')}
          autoComplete="country"
          options={countryOptions(useLocale())}
          defaultValue={known.country}
        />
        <PlainField {...part('phone', 'tel')} type="tel" optional />
        <PlainField {...part('company', 'organization')} optional />
        <PlainField {...part('vat_number', 'off')} optional />
      </div>
      <PlainCheckbox name="is_default" label={t('use_as_default')} defaultChecked={known.is_default} />
      <PlainError shownAt={addressInput.keyof().options} />
      <div className="flex flex-wrap gap-2">
        <SubmitButton size="wide">{t('save')}</SubmitButton>
        <ShopLink to="/account/addresses" className={buttonClasses({ variant: 'ghost' })}>
          {common('cancel')}
        </ShopLink>
      </div>
    </PlainForm>
  )
}
