import { useTranslations } from 'next-intl'
import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { failureText } from '@/components/call-api'
import { useShop } from '@/components/storefront/shop-context'
import type { Failure } from '@/lib/next/action-result'
import type { QuoteView } from '../shapes'

/** The quote on screen: the page's own, then whichever came last of a refused order's and one asked for here. */
export function useLiveQuote(initial: QuoteView, refusal: Failure | undefined, chosenCountry: string) {
  const [t, { api }] = [useTranslations('common'), useShop()]
  const [asked, setAsked] = useState<{
    quote: QuoteView
    after?: Failure
    problem?: string
    loading?: boolean
  }>({ quote: initial })
  const latest = useRef(0)
  const fromRefusal = asked.after === refusal ? undefined : (refusal?.details.quote as QuoteView | undefined)
  const quote = fromRefusal ?? asked.quote

  async function requote(country: string, methodId?: number) {
    const request = ++latest.current
    setAsked({
      quote: { ...quote, shipping_method_id: methodId ?? quote.shipping_method_id },
      after: refusal,
      loading: true,
    })
    const body = { session_id: 'current', shipping_address: { country }, shipping_method_id: methodId }
    const result = await api<QuoteView>('/checkout/quote', body).then(
      (fresh) => ({ quote: fresh }),
      (error) => ({ quote, problem: failureText(error, t('offline')) }),
    )
    if (request === latest.current) setAsked({ ...result, after: refusal })
  }

  // The cart drawer refreshes the page, whose own quote knows nothing of the choices made here.
  const follow = useEffectEvent((cartVersion: number) => {
    if (cartVersion > quote.cart_version) void requote(chosenCountry, quote.shipping_method_id ?? undefined)
  })
  useEffect(() => follow(initial.cart_version), [initial.cart_version])

  return { quote, requote, problem: asked.problem, loading: asked.loading }
}
