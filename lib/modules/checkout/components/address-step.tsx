import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { Field } from '@/components/ui/field'
import { Checkbox, type Option, Select } from '@/components/ui/inputs'
import { usePlainForm } from '@/components/ui/plain-form'
import type { Address } from '@/lib/modules/contracts'
import { AddressFields } from './address-fields'
import { Step } from './choice-list'

export interface AddressStepProps {
  countries: Option[]
  /** For a new address: the store's country, and what is known of the customer. */
  blank: Partial<Address>
  /** Only for a customer, the last used first. */
  saved?: (Address & { id: number })[]
}

const TICK = 'flex min-h-8 w-fit cursor-pointer items-center gap-2.5 text-sm'

export function AddressStep({
  countries,
  blank,
  saved,
  isShipped,
  onPriceChange,
}: AddressStepProps & { isShipped: boolean; onPriceChange(): void }) {
  const t = useTranslations('checkout.shop')
  const { values } = usePlainForm().state
  const [chosenId, setChosenId] = useState(String(saved?.[0]?.id ?? ''))
  const [isBilledElsewhere, setBilledElsewhere] = useState(values?.['billing_address.street'] !== undefined)
  const chosen = saved?.find(({ id }) => String(id) === chosenId)
  const options = (saved ?? []).map(({ id, street, postal_code, city }) => ({
    value: String(id),
    label: `${street}, ${postal_code} ${city}`,
  }))
  const shared = { countries, onPriceChange }

  return (
    <>
      <Step title={t(isShipped ? 'address' : 'billing_address')}>
        <div className="flex flex-col gap-4">
          {options.length > 0 && (
            <Field label={t('saved_addresses')}>
              {(control) => (
                <Select
                  {...control}
                  options={[...options, { value: '', label: t('new_address') }]}
                  value={chosenId}
                  onChange={({ target }) => {
                    setChosenId(target.value)
                    onPriceChange()
                  }}
                />
              )}
            </Field>
          )}
          <AddressFields
            key={chosenId}
            name="shipping_address"
            known={chosen ?? blank}
            isBilled={!isBilledElsewhere}
            {...shared}
          />
          <div className="empty:hidden">
            {saved && (
              // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the control
              <label className={TICK}>
                <Checkbox name="save_address" defaultChecked={!values || 'save_address' in values} />
                {t('save_address')}
              </label>
            )}
            {isShipped && (
              // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the control
              <label className={`${TICK} noscript:hidden`}>
                <Checkbox
                  checked={isBilledElsewhere}
                  onChange={({ target }) => {
                    setBilledElsewhere(target.checked)
                    onPriceChange()
                  }}
                />
                {t('bill_elsewhere')}
              </label>
            )}
          </div>
        </div>
      </Step>
      {isBilledElsewhere && (
        <Step title={t('billing_address')}>
          <AddressFields name="billing_address" known={blank} isBilled {...shared} />
        </Step>
      )}
    </>
  )
}
