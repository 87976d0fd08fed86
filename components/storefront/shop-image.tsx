import { ImageIcon } from 'lucide-react'
import { classes } from '@/components/ui/classes'

export interface Picture {
  file_url: string
  width: number
  height: number
  thumbnails: { medium: string; large: string }
}

interface ShopImageProps {
  image?: Picture | null
  alt: string
  /** How wide it is shown, as in the `sizes` attribute. */
  sizes: string
  /** For pictures that are visible without scrolling. */
  eager?: boolean
  className?: string
}

/** Offers the browser every stored size. The caller gives it its box, so nothing moves while it loads. */
export function ShopImage({ image, alt, sizes, eager, className }: ShopImageProps) {
  if (!image) {
    return (
      <div className={classes('grid place-items-center bg-sunken text-line-strong', className)}>
        <ImageIcon className="size-10" />
      </div>
    )
  }
  const { width, height, thumbnails, file_url } = image
  const widthAt = (limit: number) => Math.round(width * Math.min(1, limit / Math.max(width, height)))
  const sources = new Map([
    [widthAt(300), thumbnails.medium],
    [widthAt(800), thumbnails.large],
    [width, file_url],
  ])
  return (
    <img
      src={thumbnails.large}
      srcSet={[...sources].map(([pixels, url]) => `${url} ${pixels}w`).join(', ')}
      {...{ sizes, width, height }}
      alt={alt}
      loading={eager ? 'eager' : 'lazy'}
      fetchPriority={eager ? 'high' : undefined}
      className={classes('bg-sunken', className)}
    />
  )
}
