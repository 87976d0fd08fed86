'use client'

import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { OrderSummary } from '@/components/storefront/order-summary'
import { ShopLink, useShop } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Field } from '@/components/ui/field'
import { Money } from '@/components/ui/formatted'
import { type Option, Select, Textarea } from '@/components/ui/inputs'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, PlainForm, SubmitButton, usePlainForm } from '@/components/ui/plain-form'
import { checkout } from '../actions'
import type { QuoteView } from '../shapes'
import { Choice, Step } from './choice-list'
import { useLiveQuote } from './use-live-quote'

interface CheckoutProps {
  initialQuote: QuoteView
  countries: Option[]
  storeCountry: string
  customer?: { email: string; first_name: string; last_name: string; phone: string | null }
}

const ADDRESS = [
  { field: 'first_name', autoComplete: 'given-name' },
  { field: 'last_name', autoComplete: 'family-name' },
  { field: 'street', autoComplete: 'address-line1', className: 'col-span-2' },
  { field: 'postal_code', autoComplete: 'postal-code' },
  { field: 'city', autoComplete: 'address-level2' },
] as const

function Contact({ customer }: Pick<CheckoutProps, 'customer'>) {
  const [t, { href }] = [useTranslations(), useShop()]
  const signIn = (
    <ShopLink to={`/account/login?returnTo=${encodeURIComponent(href('/checkout'))}`} className={TEXT_LINK}>
      {t('checkout.shop.sign_in')}
    </ShopLink>
  )
  return (
    <Step title={t('checkout.shop.contact')} aside={!customer && signIn}>
      {customer ? (
        <p className="text-muted">{t('checkout.shop.signed_in_as', { email: customer.email })}</p>
      ) : (
        <PlainField name="email" type="email" label={t('common.email')} autoComplete="email" />
      )}
    </Step>
  )
}

function Fields({ initialQuote, countries, storeCountry, customer }: CheckoutProps) {
  const t = useTranslations('checkout.shop')
  const { error, values } = usePlainForm().state
  const [country, setCountry] = useState(values?.['shipping_address.country'] ?? storeCountry)
  const { quote, requote, problem, loading } = useLiveQuote(initialQuote, error, country)
  const known: Record<string, string | null | undefined> = customer ?? {}
  const changeCountry = (code: string) => {
    setCountry(code)
    void requote(code)
  }

  return (
    <>
      <div className="flex flex-col gap-10">
        <Contact customer={customer} />
        <Step title={t('address')}>
          <div className="grid grid-cols-2 gap-4">
            {ADDRESS.map(({ field, ...props }) => (
              <PlainField
                key={field}
                name={`shipping_address.${field}`}
                label={t(`fields.${field}`)}
                defaultValue={known[field] ?? ''}
                {...props}
              />
            ))}
            <Field
              label={t('fields.country')}
              error={error?.fields['shipping_address.country']}
              className="max-sm:col-span-2"
            >
              {(control) => (
                <Select
                  {...control}
                  name="shipping_address.country"
                  autoComplete="country"
                  options={countries}
                  value={country}
                  onChange={(event) => changeCountry(event.target.value)}
                />
              )}
            </Field>
            <PlainField
              name="shipping_address.phone"
              type="tel"
              label={t('fields.phone')}
              autoComplete="tel"
              defaultValue={customer?.phone ?? ''}
              optional
              className="max-sm:col-span-2"
            />
          </div>
        </Step>
        {quote.shipping_methods.length > 0 && (
          <Step title={t('shipping')}>
            {quote.shipping_methods.map(({ id, name, price }) => (
              <Choice
                key={id}
                name="shipping_method_id"
                value={id}
                label={name}
                end={price > 0 ? <Money amount={price} currency={quote.currency} /> : t('free')}
                checked={id === quote.shipping_method_id}
                onChange={() => requote(country, id)}
              />
            ))}
          </Step>
        )}
        <Step title={t('payment')}>
          {quote.payment_methods.length === 0 && <Notice tone="warning">{t('no_payment')}</Notice>}
          {quote.payment_methods.map(({ code, name, hint }, index) => (
            <Choice
              key={code}
              name="payment_method"
              value={code}
              label={name}
              hint={hint}
              defaultChecked={values ? values.payment_method === code : index === 0}
            />
          ))}
        </Step>
        <Field label={t('fields.notes')} error={error?.fields.notes} optional>
          {(control) => <Textarea {...control} name="notes" maxLength={2000} defaultValue={values?.notes} />}
        </Field>
      </div>

      <section
        aria-busy={loading}
        className="flex flex-col gap-5 rounded-card bg-sunken p-5 sm:p-7 lg:sticky lg:top-36"
      >
        <h2 className="heading text-2xl">{t('summary')}</h2>
        <OrderSummary order={quote} />
        <input type="hidden" name="expected_total" value={quote.total} />
        <input type="hidden" name="cart_version" value={quote.cart_version} />
        {quote.price_changed && <Notice tone="warning">{t('price_changed')}</Notice>}
        {problem && <Notice tone="danger">{problem}</Notice>}
        <PlainError shownAt={['email', 'shipping_address.', 'notes']} />
        <SubmitButton disabled={loading || quote.payment_methods.length === 0}>
          {t('place_order')}
        </SubmitButton>
      </section>
    </>
  )
}

/** One page, for guests and customers. It sends along the total and the cart's version that it shows, and no other is ordered. */
export function CheckoutForm(props: CheckoutProps) {
  return (
    <PlainForm
      action={checkout}
      hidden={{ session_id: 'current' }}
      className="grid grid-cols-1 items-start gap-10 lg:grid-cols-[minmax(0,1fr)_28rem] lg:gap-20"
    >
      <Fields {...props} />
    </PlainForm>
  )
}
