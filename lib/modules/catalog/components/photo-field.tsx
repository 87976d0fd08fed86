'use client'

import { ImagePlus, LoaderCircle, Star, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useController, useFormContext } from 'react-hook-form'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { useSaveAfter } from '@/components/shell/form/use-unfinished-work'
import { FieldError } from '@/components/ui/field'
import type { ImageView } from '@/lib/modules/cms'

const TILE = 'relative aspect-square overflow-hidden rounded-control border'
const TILE_BUTTON =
  'grid size-7 place-items-center rounded-full bg-surface/90 shadow-sm hover:bg-surface [&_svg]:size-3.5'

/** Uploads at once; the pictures join the product, in this order, when the form is saved. */
export function PhotoField({ images }: { images: ImageView[] }) {
  const t = useTranslations()
  const { api } = useDashboard()
  const { getValues } = useFormContext()
  const saveAfter = useSaveAfter()
  const { field } = useController({ name: 'image_ids' })
  const [uploaded, setUploaded] = useState<ImageView[]>([])
  const [waiting, setWaiting] = useState(0)
  const [failures, setFailures] = useState<string[]>([])
  const ids: number[] = field.value

  async function upload(files: File[]): Promise<boolean> {
    let allArrived = true
    setFailures([])
    setWaiting((count) => count + files.length)
    for (const file of files) {
      const form = new FormData()
      form.set('file', file)
      try {
        const { image } = await api<{ image: ImageView }>('/images/upload', form)
        setUploaded((known) => [...known, image])
        field.onChange([...new Set([...getValues('image_ids'), image.id])])
      } catch (error) {
        allArrived = false
        setFailures((known) => [...known, `${file.name}: ${failureText(error, t('common.offline'))}`])
      }
      setWaiting((count) => count - 1)
    }
    return allArrived
  }

  const without = (id: number) => ids.filter((other) => other !== id)
  return (
    <div className="flex flex-col gap-2">
      <div className="grid grid-cols-3 gap-3 @md:grid-cols-4 @xl:grid-cols-5">
        {ids.map((id, index) => {
          const image = [...images, ...uploaded].find((candidate) => candidate.id === id)
          return (
            <div key={id} className={TILE}>
              <img
                src={image?.thumbnails.medium}
                alt={image?.file_name}
                className="size-full bg-sunken object-cover"
              />
              <div className="absolute top-1.5 right-1.5 flex gap-1">
                {index > 0 && (
                  <button
                    type="button"
                    aria-label={t('catalog.photos.make_primary')}
                    onClick={() => field.onChange([id, ...without(id)])}
                    className={TILE_BUTTON}
                  >
                    <Star />
                  </button>
                )}
                <button
                  type="button"
                  aria-label={t('catalog.photos.remove')}
                  onClick={() => field.onChange(without(id))}
                  className={TILE_BUTTON}
                >
                  <X />
                </button>
              </div>
              {index === 0 && (
                <span className="absolute bottom-1.5 left-1.5 rounded bg-surface px-1.5 text-xs font-medium">
                  {t('catalog.photos.primary')}
                </span>
              )}
            </div>
          )
        })}
        <label
          className={`${TILE} flex flex-col items-center justify-center gap-1.5 border-dashed border-line-strong p-2 text-center text-[0.8125rem] text-muted outline-accent transition-colors hover:bg-sunken has-focus-visible:outline-2 ${ids.length === 0 ? 'col-span-full aspect-auto! h-32' : ''}`}
        >
          {waiting > 0 ? <LoaderCircle className="size-5 animate-spin" /> : <ImagePlus className="size-5" />}
          <span className="font-medium text-ink">
            {t(waiting > 0 ? 'catalog.photos.uploading' : 'catalog.photos.add')}
          </span>
          {ids.length === 0 && t('catalog.photos.hint')}
          {/* It covers the tile, so files can be dropped on it. */}
          <input
            type="file"
            multiple
            accept="image/jpeg,image/png,image/gif,image/webp,image/avif"
            className="absolute inset-0 cursor-pointer opacity-0"
            onChange={({ target }) => {
              saveAfter(upload([...(target.files ?? [])]))
              target.value = ''
            }}
          />
        </label>
      </div>
      {failures.map((failure) => (
        <FieldError key={failure}>{failure}</FieldError>
      ))}
    </div>
  )
}
