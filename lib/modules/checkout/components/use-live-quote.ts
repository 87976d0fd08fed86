import { useTranslations } from 'next-intl'
import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react'
import { failureText } from '@/components/call-api'
import { useShop } from '@/components/storefront/shop-context'
import type { Failure } from '@/lib/next/action-result'
import type { QuoteView } from '../shapes'

/** What of the form can change the price. */
function quoteRequest(form: HTMLFormElement) {
  const data = new FormData(form)
  const text = (name: string) => String(data.get(name) ?? '').trim() || undefined
  const place = (name: string) =>
    text(`${name}.country`) && { country: text(`${name}.country`), vat_number: text(`${name}.vat_number`) }
  return {
    session_id: 'current',
    lenient: true,
    shipping_address: place('shipping_address'),
    billing_address: place('billing_address'),
    shipping_method_id: Number(text('shipping_method_id')) || undefined,
    voucher_code: text('voucher_code'),
  }
}

/**
 * The quote on screen: the page's own, then whichever came last of a refused order's and one asked for here. `requote`
 * reads the form after its next render, so it may be called together with a change to it.
 */
export function useLiveQuote(
  initial: QuoteView,
  refusal: Failure | undefined,
  inside: RefObject<HTMLElement | null>,
) {
  const [t, { api }] = [useTranslations('common'), useShop()]
  const [asked, setAsked] = useState<{
    quote: QuoteView
    after?: Failure
    problem?: string
    loading?: boolean
  }>({ quote: initial })
  const [round, setRound] = useState(0)
  const latest = useRef(0)
  const fromRefusal = asked.after === refusal ? undefined : (refusal?.details.quote as QuoteView | undefined)
  const quote = fromRefusal ?? asked.quote

  function requote(methodId = quote.shipping_method_id) {
    setAsked({ quote: { ...quote, shipping_method_id: methodId }, after: refusal, loading: true })
    setRound(++latest.current)
  }

  const ask = useEffectEvent(async (request: number) => {
    const form = inside.current?.closest('form')
    if (!form) return
    const result = await api<QuoteView>('/checkout/quote', quoteRequest(form)).then(
      (fresh) => ({ quote: fresh }),
      (error) => ({ quote, problem: failureText(error, t('offline')) }),
    )
    if (request === latest.current) setAsked({ ...result, after: refusal })
  })
  useEffect(() => void (round > 0 && ask(round)), [round])

  // The cart drawer refreshes the page, whose own quote knows nothing of the choices made here.
  const follow = useEffectEvent((cartVersion: number) => {
    if (cartVersion > quote.cart_version) requote()
  })
  useEffect(() => follow(initial.cart_version), [initial.cart_version])

  return {
    quote,
    requote,
    problem: asked.problem,
    loading: asked.loading,
    isRequoted: round > 0 && asked.after === refusal,
  }
}
