'use client'

import { createContext, type ReactNode, use, useEffect, useState } from 'react'
import { ShopImage } from '@/components/storefront/shop-image'
import type { ProductView } from '../../shapes'

type Variants = ProductView['variants']

const Choice = createContext<{ variant?: Variants[number]; choose(id: number): void }>({ choose() {} })

export const useVariantChoice = () => use(Choice)

/** The choice is kept in the address, so that it can be shared. */
export function VariantChoice({ variants, children }: { variants: Variants; children: ReactNode }) {
  const [chosenId, setChosenId] = useState<number>()
  useEffect(() => setChosenId(Number(new URLSearchParams(window.location.search).get('variant'))), [])
  const variant =
    variants.find(({ id }) => id === chosenId) ??
    variants.find((v) => v.available_inventory > 0) ??
    variants[0]
  const choose = (id: number) => {
    setChosenId(id)
    window.history.replaceState(null, '', `?variant=${id}`)
  }
  return <Choice value={{ variant, choose }}>{children}</Choice>
}

/** The chosen variant's picture leads, or else the primary one. */
export function ProductPictures({ images, title }: Pick<ProductView, 'images' | 'title'>) {
  const { variant } = useVariantChoice()
  const lead = images.find(({ id }) => id === variant?.image_id) ?? images[0]
  return (
    <div className="grid grid-cols-2 gap-3">
      <ShopImage
        image={lead}
        alt={lead?.alt || title}
        sizes="(min-width: 768px) 50vw, 100vw"
        eager
        className={`col-span-2 w-full rounded-card ${lead ? '' : 'aspect-square'}`}
      />
      {images
        .filter((image) => image !== lead)
        .map((image) => (
          <ShopImage
            key={image.id}
            image={image}
            alt={image.alt ?? ''}
            sizes="(min-width: 768px) 25vw, 50vw"
            className="aspect-[4/5] w-full rounded-card object-cover"
          />
        ))}
    </div>
  )
}
