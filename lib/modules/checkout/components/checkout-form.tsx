'use client'

import { useTranslations } from 'next-intl'
import { type ReactNode, useRef } from 'react'
import { OrderSummary } from '@/components/storefront/order-summary'
import { ShopLink, useShop } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Field } from '@/components/ui/field'
import { Money } from '@/components/ui/formatted'
import { Textarea } from '@/components/ui/inputs'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, PlainForm, SubmitButton, usePlainForm } from '@/components/ui/plain-form'
import { checkout } from '../actions'
import type { QuoteView } from '../shapes'
import { AddressStep, type AddressStepProps } from './address-step'
import { Choice, Step } from './choice-list'
import { useLiveQuote } from './use-live-quote'
import { VoucherField } from './voucher-field'

interface CheckoutProps extends AddressStepProps {
  initialQuote: QuoteView
  /** The signed-in customer's. */
  email?: string
  /** Above the order button. */
  legal: ReactNode
}

function Contact({ email }: Pick<CheckoutProps, 'email'>) {
  const [t, { href }] = [useTranslations(), useShop()]
  const signIn = (
    <ShopLink to={`/account/login?returnTo=${encodeURIComponent(href('/checkout'))}`} className={TEXT_LINK}>
      {t('checkout.shop.sign_in')}
    </ShopLink>
  )
  return (
    <Step title={t('checkout.shop.contact')} aside={!email && signIn}>
      {email ? (
        <p className="text-muted">{t('checkout.shop.signed_in_as', { email })}</p>
      ) : (
        <PlainField name="email" type="email" label={t('common.email')} autoComplete="email" />
      )}
    </Step>
  )
}

function Fields({ initialQuote, email, legal, ...addresses }: CheckoutProps) {
  const t = useTranslations('checkout.shop')
  const { error, values } = usePlainForm().state
  const inside = useRef<HTMLDivElement>(null)
  const { quote, requote, problem, loading, isRequoted } = useLiveQuote(initialQuote, error, inside)
  const cannotShip = quote.needs_shipping && quote.shipping_methods.length === 0

  return (
    <>
      <div ref={inside} className="flex flex-col gap-10">
        <Contact email={email} />
        <AddressStep {...addresses} isShipped={quote.needs_shipping} onPriceChange={() => requote()} />
        {quote.needs_shipping && (
          <Step title={t('shipping')}>
            {cannotShip && <Notice tone="warning">{t('no_shipping')}</Notice>}
            {quote.shipping_methods.map(({ id, name, description, price }) => (
              <Choice
                key={id}
                name="shipping_method_id"
                value={id}
                label={name}
                hint={description ?? undefined}
                end={price > 0 ? <Money amount={price} currency={quote.currency} /> : t('free')}
                checked={id === quote.shipping_method_id}
                onChange={() => requote(id)}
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
        <OrderSummary order={quote}>
          <VoucherField problem={quote.problems.voucher_code} onApply={requote} />
        </OrderSummary>
        {quote.vat_problem && <Notice tone="warning">{t(`vat_problems.${quote.vat_problem}`)}</Notice>}
        <input type="hidden" name="expected_total" value={quote.total} />
        <input type="hidden" name="cart_version" value={quote.cart_version} />
        {quote.price_changed && <Notice tone="warning">{t('price_changed')}</Notice>}
        {problem && <Notice tone="danger">{problem}</Notice>}
        {!isRequoted && (
          <PlainError
            shownAt={[
              'email',
              'shipping_address.',
              'billing_address.',
              'notes',
              ...Object.keys(quote.problems).filter((key) => key === 'voucher_code'),
            ]}
          />
        )}
        {legal}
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
