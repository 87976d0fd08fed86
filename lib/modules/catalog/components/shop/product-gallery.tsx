'use client'

import { ZoomIn } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type MouseEvent, useRef, useState } from 'react'
import { ShopImage } from '@/components/storefront/shop-image'
import { classes } from '@/components/ui/classes'
import type { OfferedProduct } from './offered-product'
import type { PictureViewer } from './picture-viewer'
import { useVariantChoice } from './variant-choice'

const SIZES = '(min-width: 1280px) 600px, (min-width: 768px) 50vw, calc(100vw - 40px)'

const STRIP = classes(
  'flex min-w-0 flex-1 snap-x snap-mandatory gap-3 overflow-x-auto rounded-card [scrollbar-width:none] motion-safe:scroll-smooth',
  'lg:studio:grid lg:studio:overflow-visible',
)

type Viewer = typeof PictureViewer

/** Pictures to swipe or choose, the chosen variant's first. Each links to its file, which a script shows in a viewer. */
export function ProductGallery() {
  const { product, variant } = useVariantChoice()
  const lead = product.images.find(({ id }) => id === variant.image_id) ?? product.images[0]
  if (!lead)
    return (
      <ShopImage alt="" sizes={SIZES} className="aspect-square w-full rounded-card lg:studio:aspect-[3/2]" />
    )
  return <Pictures key={lead.id} images={[lead, ...product.images.filter((image) => image !== lead)]} />
}

function Pictures({ images }: Pick<OfferedProduct, 'images'>) {
  const t = useTranslations('catalog.shop.gallery')
  const { product } = useVariantChoice()
  const strip = useRef<HTMLUListElement>(null)
  const [current, setCurrent] = useState(0)
  const [opened, setOpened] = useState<{ Viewer: Viewer; start: number }>()
  const position = (index: number) => t('position', { number: index + 1, count: images.length })
  const described = images.map((image, index) => ({
    ...image,
    alt: image.alt || (index === 0 ? product.title : position(index)),
  }))
  // The box has the primary picture's shape, within bounds, whichever picture is in it.
  const { width = 1, height = 1 } = product.images[0] ?? {}
  const aspectRatio = Math.min(Math.max(width / height, 0.8), 1.5)

  function enlarge(event: MouseEvent<HTMLAnchorElement>, start: number) {
    event.preventDefault()
    const { href } = event.currentTarget
    import('./picture-viewer').then(
      ({ PictureViewer }) => setOpened({ Viewer: PictureViewer, start }),
      () => window.location.assign(href),
    )
  }

  function slideTo(event: MouseEvent, index: number) {
    event.preventDefault()
    strip.current?.scrollTo({ left: (strip.current.scrollWidth / images.length) * index })
  }

  return (
    <section
      aria-label={t('label')}
      className="flex flex-col gap-3 lg:atelier:flex-row-reverse lg:atelier:items-start lg:atelier:gap-4"
    >
      <ul
        ref={strip}
        onScroll={({ currentTarget: { scrollLeft, scrollWidth } }) =>
          setCurrent(Math.round((scrollLeft / scrollWidth) * images.length))
        }
        className={classes(
          STRIP,
          aspectRatio < 1 && 'xl:cellar:rounded-t-full',
          images.length > 1 ? 'grid-cols-2' : 'lg:studio:bg-sunken',
        )}
      >
        {described.map((image, index) => (
          <li
            key={image.id}
            id={`picture-${image.id}`}
            className={classes(
              'w-full shrink-0 snap-center',
              images.length === 1 && 'lg:studio:mx-auto lg:studio:max-w-lg',
            )}
          >
            <a
              href={image.file_url}
              onClick={(event) => enlarge(event, index)}
              style={{ aspectRatio }}
              className="relative block cursor-zoom-in overflow-hidden rounded-card after:absolute after:inset-0 after:rounded-card after:-outline-offset-4 after:outline-accent focus-visible:outline-0 focus-visible:after:outline-4"
            >
              <ShopImage
                image={image}
                alt={image.alt}
                sizes={SIZES}
                eager={index === 0}
                className="absolute size-full object-contain"
              />
              <span className="absolute right-3 bottom-3 grid size-10 place-items-center rounded-full bg-canvas/90">
                <ZoomIn className="size-4" />
                <span className="sr-only">{t('enlarge')}</span>
              </span>
            </a>
          </li>
        ))}
      </ul>
      {images.length > 1 && (
        <ul className="-m-1 flex gap-2 overflow-auto p-1 cellar:justify-center-safe lg:atelier:max-h-160 lg:atelier:flex-col lg:studio:hidden">
          {images.map((image, index) => (
            <li key={image.id} className="shrink-0">
              <a
                href={`#picture-${image.id}`}
                onClick={(event) => slideTo(event, index)}
                aria-label={position(index)}
                aria-current={index === current || undefined}
                className="block rounded-control border border-transparent p-0.5 hover:border-line-strong aria-[current]:border-ink"
              >
                <img
                  src={image.thumbnails.small}
                  alt=""
                  loading="lazy"
                  className="h-16 w-13 rounded-[inherit] bg-sunken object-cover lg:h-20 lg:w-16"
                />
              </a>
            </li>
          ))}
        </ul>
      )}
      {opened && (
        <opened.Viewer images={described} start={opened.start} onClose={() => setOpened(undefined)} />
      )}
    </section>
  )
}
