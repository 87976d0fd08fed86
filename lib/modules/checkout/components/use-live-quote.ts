import { useTranslations } from 'next-intl'
import { useRef, useState } from 'react'
import { failureText } from '@/components/call-api'
import { useShop } from '@/components/storefront/shop-context'
import type { Failure } from '@/lib/next/action-result'
import type { QuoteView } from '../shapes'

/** The quote on screen: the page's own, then whichever came last of a refused order's and one asked for here. */
export function useLiveQuote(initial: QuoteView, refusal: Failure | undefined) {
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

  return { quote, requote, problem: asked.problem, loading: asked.loading }
}
