import { useTranslations } from 'next-intl'
import { Field } from '@/components/ui/field'
import { type Option, Select } from '@/components/ui/inputs'
import { PlainField, usePlainForm } from '@/components/ui/plain-form'
import type { Address } from '@/lib/modules/contracts'

const PARTS = [
  { field: 'first_name', autoComplete: 'given-name' },
  { field: 'last_name', autoComplete: 'family-name' },
  { field: 'street', autoComplete: 'address-line1', className: 'col-span-2' },
  { field: 'postal_code', autoComplete: 'postal-code' },
  { field: 'city', autoComplete: 'address-level2' },
] as const

const WIDE_ON_PHONES = 'max-sm:col-span-2'

interface AddressFieldsProps {
  name: 'shipping_address' | 'billing_address'
  /** What the fields start with. */
  known: Partial<Address>
  countries: Option[]
  /** Whether this is the address on the invoice, which may name a business. */
  isBilled: boolean
  /** Told of a change that may alter the price. */
  onPriceChange(): void
}

export function AddressFields({ name, known, countries, isBilled, onPriceChange }: AddressFieldsProps) {
  const t = useTranslations('checkout.shop')
  const { error, values } = usePlainForm().state
  const section = name === 'shipping_address' ? 'shipping' : 'billing'
  const part = (field: Exclude<keyof Address, 'country'>) => ({
    name: `${name}.${field}`,
    label: t(`fields.${field}`),
    defaultValue: known[field] ?? '',
  })
  const isBusiness = Boolean(
    known.company || known.vat_number || values?.[`${name}.company`] || values?.[`${name}.vat_number`],
  )
  return (
    <div className="grid grid-cols-2 gap-4">
      {PARTS.map(({ field, autoComplete, ...props }) => (
        <PlainField key={field} {...part(field)} autoComplete={`${section} ${autoComplete}`} {...props} />
      ))}
      <Field label={t('fields.country')} error={error?.fields[`${name}.country`]} className={WIDE_ON_PHONES}>
        {(control) => (
          <Select
            {...control}
            name={`${name}.country`}
            autoComplete={`${section} country`}
            options={countries}
            defaultValue={values?.[`${name}.country`] ?? known.country}
            onChange={onPriceChange}
          />
        )}
      </Field>
      {section === 'shipping' && (
        <PlainField
          {...part('phone')}
          type="tel"
          autoComplete="shipping tel"
          optional
          className={WIDE_ON_PHONES}
        />
      )}
      <details open={isBusiness} className="col-span-2">
        <summary className="w-fit py-1 text-sm underline decoration-line-strong underline-offset-4">
          {t('business')}
        </summary>
        <div className="mt-3 grid grid-cols-2 gap-4">
          <PlainField
            {...part('company')}
            autoComplete={`${section} organization`}
            optional
            className={WIDE_ON_PHONES}
          />
          {isBilled && (
            <PlainField
              {...part('vat_number')}
              optional
              className={WIDE_ON_PHONES}
              onBlur={({ target }) => {
                if (target.value !== (target.dataset.quoted ?? target.defaultValue)) onPriceChange()
                target.dataset.quoted = target.value
              }}
            />
          )}
        </div>
      </details>
    </div>
  )
}
