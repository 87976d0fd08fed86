'use client'

import {
  ArrowLeft,
  ArrowRight,
  Ellipsis,
  ImagePlus,
  Images,
  LoaderCircle,
  Pencil,
  Star,
  X,
} from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRef, useState } from 'react'
import { useController, useFormContext } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { LibraryDialog } from '@/components/shell/form/library-dialog'
import { useSaveAfter } from '@/components/shell/form/use-unfinished-work'
import { Button } from '@/components/ui/button'
import { classes } from '@/components/ui/classes'
import { FieldError } from '@/components/ui/field'
import { Menu, MenuItem } from '@/components/ui/menu'
import type { ImageView } from '@/lib/modules/cms'
import { useFileInput } from '@/lib/storage/browser/use-file-input'
import { type Upload, useUploads } from '@/lib/storage/browser/use-uploads'
import { AltTextDialog } from './alt-text-dialog'

const TILE = 'relative aspect-square overflow-hidden rounded-control border'
const CENTRED =
  'flex flex-col items-center justify-center gap-1.5 p-2 text-center text-[0.8125rem] text-muted'

function UploadTile({ name, share }: Omit<Upload, 'key'>) {
  const percent = Math.round(share * 100)
  return (
    <div
      role="progressbar"
      aria-label={name}
      aria-valuenow={percent}
      className={classes(TILE, CENTRED, 'bg-sunken')}
    >
      <LoaderCircle className="size-5 animate-spin" />
      <span className="max-w-full truncate">{name}</span>
      <span
        className="absolute bottom-0 left-0 h-1.5 bg-accent transition-[width]"
        style={{ width: `${percent}%` }}
      />
    </div>
  )
}

function AddTile({ isAlone, onFiles }: { isAlone: boolean; onFiles(files: File[]): void }) {
  const [t, { isOver, inputProps }] = [useTranslations('cms.photos'), useFileInput(onFiles)]
  return (
    <label
      className={classes(
        TILE,
        CENTRED,
        'border-dashed border-line-strong outline-accent transition-colors hover:bg-sunken has-focus-visible:outline-2',
        isAlone && 'col-span-full aspect-auto h-32',
        isOver && 'border-accent bg-accent/10',
      )}
    >
      <ImagePlus className="size-5" />
      <span className="font-medium text-ink">{t('add')}</span>
      {isAlone && t('hint')}
      <input {...inputProps} className="absolute inset-0 size-full cursor-pointer opacity-0" />
    </label>
  )
}

/** The form values `image_ids` and `pictures`, kept in step. */
function usePhotos(images: ImageView[]) {
  const { getValues, setValue } = useFormContext()
  const { field, fieldState } = useController({ name: 'image_ids' })
  const known = useRef(new Map<number, ImageView>()).current
  for (const image of images) known.set(image.id, image)
  const photosOf = (ids: number[]) => ids.flatMap((id) => known.get(id) ?? [])
  const picturesOf = (ids: number[]) =>
    photosOf(ids).map(({ id, thumbnails }) => ({ id, url: thumbnails.small }))

  function change(arrange: (ids: number[]) => number[]) {
    const ids = arrange(getValues('image_ids'))
    setValue('pictures', picturesOf(ids), { shouldDirty: true })
    field.onChange(ids)
  }
  return {
    photos: photosOf(field.value),
    error: fieldState.error?.message,
    add(image: ImageView) {
      known.set(image.id, image)
      change((ids) => [...new Set([...ids, image.id])])
    },
    remove: (id: number) => change((ids) => ids.filter((other) => other !== id)),
    move: (id: number, to: number) =>
      change((ids) => ids.filter((other) => other !== id).toSpliced(to, 0, id)),
  }
}

/** Uploads at once; the pictures join the product, in this order, when the form is saved. */
export function PhotoField({ images }: { images: ImageView[] }) {
  const [t, { can, surface }, saveAfter] = [useTranslations('cms.photos'), useDashboard(), useSaveAfter()]
  const { photos, error, add, remove, move } = usePhotos(images)
  const { uploads, upload } = useUploads<{ image: ImageView }>('/images/upload', ({ image }) => add(image))
  const [draggedId, setDraggedId] = useState<number>()
  const [describedId, setDescribedId] = useState<number>()
  const [isChoosing, setChoosing] = useState(false)
  const hasLibrary = can(surface === 'admin' ? 'images.manage' : 'media.manage')

  const underway = uploads.filter(({ problem }) => !problem)
  const steps = ({ id }: ImageView, index: number) =>
    [
      index > 0 && { label: t('make_primary'), Icon: Star, run: () => move(id, 0) },
      index > 0 && { label: t('earlier'), Icon: ArrowLeft, run: () => move(id, index - 1) },
      index < photos.length - 1 && { label: t('later'), Icon: ArrowRight, run: () => move(id, index + 1) },
      hasLibrary && { label: t('edit_alt'), Icon: Pencil, run: () => setDescribedId(id) },
      { label: t('remove'), Icon: X, run: () => remove(id) },
    ].filter((step) => step !== false)

  return (
    <div data-field="image_ids" className="flex flex-col gap-3">
      <div className="grid grid-cols-3 gap-3 @md:grid-cols-4 @xl:grid-cols-5">
        <ul className="contents">
          {photos.map((photo, index) => (
            <li
              key={photo.id}
              draggable
              onDragStart={({ dataTransfer }) => {
                dataTransfer.setData('text/plain', '')
                setDraggedId(photo.id)
              }}
              onDragOver={(event) => draggedId && event.preventDefault()}
              onDrop={(event) => {
                event.preventDefault()
                if (draggedId) move(draggedId, index)
              }}
              onDragEnd={() => setDraggedId(undefined)}
              className={classes(TILE, 'cursor-grab', draggedId === photo.id && 'opacity-40')}
            >
              <img
                src={photo.thumbnails.medium}
                alt={photo.file_name}
                draggable={false}
                className="size-full bg-sunken object-cover"
              />
              <Menu
                trigger={
                  <Button
                    size="icon"
                    aria-label={t('actions_for', { name: photo.file_name })}
                    className="absolute top-1.5 right-1.5 size-7 rounded-full"
                  >
                    <Ellipsis />
                  </Button>
                }
              >
                {steps(photo, index).map(({ label, Icon, run }) => (
                  <MenuItem key={label} onSelect={run}>
                    <Icon />
                    {label}
                  </MenuItem>
                ))}
              </Menu>
              {index === 0 && (
                <span className="absolute bottom-1.5 left-1.5 rounded bg-surface px-1.5 text-xs font-medium">
                  {t('primary')}
                </span>
              )}
            </li>
          ))}
        </ul>
        {underway.map(({ key, ...upload }) => (
          <UploadTile key={key} {...upload} />
        ))}
        {hasLibrary && (
          <AddTile
            isAlone={photos.length + underway.length === 0}
            onFiles={(files) => saveAfter(upload(files))}
          />
        )}
      </div>
      {uploads.map(
        ({ key, name, problem }) => problem && <FieldError key={key}>{`${name}: ${problem}`}</FieldError>,
      )}
      {error && <FieldError>{error}</FieldError>}
      {hasLibrary ? (
        <div className="flex flex-wrap items-center justify-between gap-2 text-[0.8125rem] text-muted">
          <Button size="small" className="text-ink" onClick={() => setChoosing(true)}>
            <Images />
            {t('from_library')}
          </Button>
          {photos.length > 1 && <span className="pointer-coarse:hidden">{t('drag_hint')}</span>}
        </div>
      ) : (
        <p className="text-[0.8125rem] text-muted">{t('not_allowed')}</p>
      )}
      {isChoosing && (
        <LibraryDialog<ImageView>
          chosen={photos}
          onToggle={(image, isChosen) => (isChosen ? add(image) : remove(image.id))}
          onClose={() => setChoosing(false)}
        />
      )}
      {describedId && <AltTextDialog id={describedId} onClose={() => setDescribedId(undefined)} />}
    </div>
  )
}
