'use client'

import { type ReactNode, useEffect, useState } from 'react'
import { callApi } from '@/components/call-api'
import { useShop } from '@/components/storefront/shop-context'
import { PlainError, PlainForm } from '@/components/ui/plain-form'
import { setHeart } from '../actions'
import type { HeartView } from '../shapes'

interface HeartButtonProps {
  productId: number
  /** Made on the server, like `children`, the icon, so that they cost no script. */
  labels: { add: string; remove: string }
  children: ReactNode
}

/** The page is the same for everyone, so the heart starts empty and asks. Without a script it only adds. */
export function HeartButton({ productId, labels, children }: HeartButtonProps) {
  const { storeCode } = useShop()
  const [isFavorite, setFavorite] = useState<boolean>()
  useEffect(() => {
    callApi<HeartView>({ surface: 'storefront', storeCode }, `/favorites/${productId}`).then(
      // A press that was answered sooner is the newer news.
      (heart) => setFavorite((pressed) => pressed ?? heart.is_favorite),
      () => {},
    )
  }, [storeCode, productId])
  return (
    <PlainForm
      action={setHeart}
      hidden={{ product_id: productId, is_favorite: String(!isFavorite) }}
      onDone={(heart) => setFavorite(heart.is_favorite)}
      className="mt-3"
    >
      <button
        type="submit"
        data-on={isFavorite || undefined}
        className="flex min-h-11 items-center gap-2.5 rounded-control text-sm text-muted transition-colors hover:text-ink data-on:text-ink [&_svg]:size-5 [&_svg]:transition-colors data-on:[&_svg]:fill-accent data-on:[&_svg]:text-accent"
      >
        {children}
        <span aria-live="polite">{isFavorite ? labels.remove : labels.add}</span>
      </button>
      <PlainError className="mt-2" />
    </PlainForm>
  )
}
