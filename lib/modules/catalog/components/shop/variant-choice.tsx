'use client'

import { createContext, type ReactNode, use, useEffect, useEffectEvent, useState } from 'react'
import { variantIdIn } from '@/components/storefront/variant-fields'
import type { OfferedProduct, OfferedVariant } from './offered-product'

interface Choice {
  product: OfferedProduct
  variant: OfferedVariant
  /** False until the script runs: the radios may then say something else than `variant`. */
  isLive: boolean
  choose(id: number): void
}

const Chosen = createContext<Choice | null>(null)

export function useVariantChoice(): Choice {
  const choice = use(Chosen)
  if (!choice) throw new Error('useVariantChoice needs VariantChoice around it')
  return choice
}

interface VariantChoiceProps {
  product: OfferedProduct
  /** From the address. */
  initialId: number
  formId: string
  children: ReactNode
}

/** The choice is kept in the address, so that it can be shared. */
export function VariantChoice({ product, initialId, formId, children }: VariantChoiceProps) {
  const { variants } = product
  const [chosenId, setChosenId] = useState<number>()
  const variant =
    variants.find(({ id }) => id === (chosenId ?? initialId)) ??
    variants.find((v) => v.inStock) ??
    variants[0]

  function choose(id: number) {
    setChosenId(id)
    const url = new URL(window.location.href)
    url.searchParams.set('variant', String(id))
    window.history.replaceState(null, '', url)
  }

  // A radio may have been pressed before the script ran, and Back may restore the page as it was before a choice.
  const catchUp = useEffectEvent(() => {
    const form = document.getElementById(formId)
    const pressed = form instanceof HTMLFormElement ? variantIdIn(new FormData(form)) : undefined
    if (pressed && pressed !== variant?.id) choose(pressed)
    else setChosenId(Number(new URLSearchParams(window.location.search).get('variant')))
  })
  useEffect(() => catchUp(), [])

  return (
    variant && (
      <Chosen value={{ product, variant, choose, isLive: chosenId !== undefined }}>{children}</Chosen>
    )
  )
}
