import { ChevronLeft, ChevronRight, X, ZoomIn, ZoomOut } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type KeyboardEvent, type MouseEvent, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { HEADER_ICON } from '@/components/storefront/shop-page'
import { classes } from '@/components/ui/classes'

const SWIPE_PX = 60

interface PictureViewerProps {
  images: { file_url: string; alt: string }[]
  start: number
  onClose(): void
}

/** A place in the picture's frame, from 0 to 1 each way. */
type Spot = { x: number; y: number }

const spotOf = ({ clientX, clientY }: MouseEvent, { clientWidth, clientHeight }: Element): Spot => ({
  x: clientX / clientWidth,
  y: clientY / clientHeight,
})

const panTo = (frame: Element, { x, y }: Spot) =>
  frame.scrollTo((frame.scrollWidth - frame.clientWidth) * x, (frame.scrollHeight - frame.clientHeight) * y)

/** The pictures on the whole screen. A click zooms in there; the mouse, a finger or the arrow keys then move about. */
export function PictureViewer({ images, start, onClose }: PictureViewerProps) {
  const [t, common] = [useTranslations('catalog.shop.gallery'), useTranslations('common')]
  const dialog = useRef<HTMLDialogElement>(null)
  const frame = useRef<HTMLButtonElement>(null)
  const touchedAt = useRef(0)
  const [index, setIndex] = useState(start)
  const [zoomedAt, setZoomedAt] = useState<Spot>()
  const image = images[index]

  useEffect(() => dialog.current?.showModal(), [])
  useLayoutEffect(() => {
    if (zoomedAt && frame.current) panTo(frame.current, zoomedAt)
  }, [zoomedAt])

  function step(by: number) {
    setZoomedAt(undefined)
    setIndex((index + by + images.length) % images.length)
  }

  function onKeyDown({ key }: KeyboardEvent) {
    const x = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')
    const y = Number(key === 'ArrowDown') - Number(key === 'ArrowUp')
    if (zoomedAt) frame.current?.scrollBy(x * 80, y * 80)
    else if (x) step(x)
  }

  return (
    <dialog
      ref={dialog}
      aria-label={t('label')}
      onClose={onClose}
      onKeyDown={onKeyDown}
      className="size-full max-h-none max-w-none overflow-hidden bg-canvas text-ink [html:has(&)]:overflow-hidden"
    >
      <button
        type="button"
        aria-label={common('close')}
        onClick={() => dialog.current?.close()}
        className={`${HEADER_ICON} absolute! top-4 right-4 z-10 border bg-canvas`}
      >
        <X />
      </button>
      <button
        ref={frame}
        type="button"
        aria-label={t(zoomedAt ? 'zoom_out' : 'zoom_in')}
        // A key's click has no place.
        onClick={(event) =>
          setZoomedAt(
            zoomedAt ? undefined : event.detail ? spotOf(event, event.currentTarget) : { x: 0.5, y: 0.5 },
          )
        }
        onPointerMove={(event) =>
          event.pointerType === 'mouse' && panTo(event.currentTarget, spotOf(event, event.currentTarget))
        }
        onTouchStart={({ changedTouches }) => {
          touchedAt.current = changedTouches[0]?.clientX ?? 0
        }}
        onTouchEnd={({ changedTouches }) => {
          const moved = (changedTouches[0]?.clientX ?? 0) - touchedAt.current
          if (!zoomedAt && Math.abs(moved) > SWIPE_PX) step(-Math.sign(moved))
        }}
        className={classes(
          'block size-full overflow-auto -outline-offset-4 [scrollbar-width:none]',
          zoomedAt ? 'cursor-zoom-out!' : 'cursor-zoom-in!',
        )}
      >
        <img
          src={image?.file_url}
          alt={image?.alt}
          className={
            zoomedAt
              ? 'mx-auto h-[220%] max-w-none portrait:h-auto portrait:w-[250%]'
              : 'size-full object-contain'
          }
        />
        <span className="fixed top-4 left-4 grid size-11 place-items-center rounded-full border bg-canvas [&_svg]:size-5">
          {zoomedAt ? <ZoomOut /> : <ZoomIn />}
        </span>
      </button>
      {images.length > 1 && (
        <div className="absolute bottom-5 left-1/2 flex -translate-x-1/2 items-center gap-1 rounded-full border bg-canvas">
          <button type="button" aria-label={t('previous')} onClick={() => step(-1)} className={HEADER_ICON}>
            <ChevronLeft />
          </button>
          <p role="status" className="text-sm whitespace-nowrap tabular-nums">
            {t('position', { number: index + 1, count: images.length })}
          </p>
          <button type="button" aria-label={t('next')} onClick={() => step(1)} className={HEADER_ICON}>
            <ChevronRight />
          </button>
        </div>
      )}
    </dialog>
  )
}
