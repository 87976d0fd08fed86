'use client'

import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { failureText } from '@/components/call-api'
import { Button } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'
import { Input } from '@/components/ui/inputs'
import { Notice } from '@/components/ui/notice'
import { useDashboard } from '../dashboard-context'
import { useDebounced } from '../use-debounced'

const PAGE = 20

interface Picture {
  id: number
  file_name: string
  thumbnails: { medium: string }
}

interface LibraryDialogProps<Image> {
  onClose(): void
  chosen: Pick<Picture, 'id'>[]
  onToggle(image: Image, isChosen: boolean): void
}

/** Chooses among the store's pictures. */
export function LibraryDialog<Image extends Picture>({
  chosen,
  onToggle,
  onClose,
}: LibraryDialogProps<Image>) {
  const [t, dashboard] = [useTranslations(), useDashboard()]
  const [typed, setTyped] = useState('')
  const search = useDebounced(typed)
  const { data, error, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery({
    queryKey: ['library', search],
    queryFn: ({ pageParam, signal }) =>
      dashboard.api<{ images: Image[]; total: number }>(
        `/images?${new URLSearchParams({ search, skip: String(pageParam), limit: String(PAGE) })}`,
        undefined,
        signal,
      ),
    initialPageParam: 0,
    getNextPageParam: ({ total }, _, skip) => (skip + PAGE < total ? skip + PAGE : undefined),
    placeholderData: keepPreviousData,
  })
  const images = data?.pages.flatMap((page) => page.images)
  return (
    <Dialog wide open onOpenChange={onClose} title={t('cms.photos.from_library')}>
      <div className="flex flex-col gap-4">
        <Input
          type="search"
          aria-label={t('cms.images.search')}
          placeholder={t('cms.images.search')}
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {error && <Notice tone="danger">{failureText(error, t('common.offline'))}</Notice>}
        <div className="grid h-[50dvh] auto-rows-max grid-cols-3 gap-3 overflow-y-auto p-0.5 sm:grid-cols-5">
          {images?.map((image) => (
            <label
              key={image.id}
              className="relative min-w-0 cursor-pointer rounded-control text-xs outline-accent has-checked:outline-2"
            >
              <img
                src={image.thumbnails.medium}
                alt=""
                loading="lazy"
                className="aspect-square w-full rounded-control border bg-sunken object-cover"
              />
              <input
                type="checkbox"
                checked={chosen.some(({ id }) => id === image.id)}
                onChange={({ target }) => onToggle(image, target.checked)}
                className="absolute top-2 left-2"
              />
              <span className="block truncate p-1 text-muted">{image.file_name}</span>
            </label>
          ))}
          {images?.length === 0 && (
            <p className="col-span-full py-12 text-center text-sm text-muted">
              {t(search ? 'shell.table.no_match' : 'cms.images.empty')}
            </p>
          )}
          {hasNextPage && (
            <Button pending={isFetchingNextPage} onClick={() => fetchNextPage()} className="col-span-full">
              {t('cms.photos.more')}
            </Button>
          )}
        </div>
        <Button variant="primary" onClick={onClose} className="self-end">
          {t('cms.photos.done')}
        </Button>
      </div>
    </Dialog>
  )
}
