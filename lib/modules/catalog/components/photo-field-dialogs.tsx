'use client'

import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { useDebounced } from '@/components/shell/use-debounced'
import { Button } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'
import { Input } from '@/components/ui/inputs'
import { Notice } from '@/components/ui/notice'
import { isLanguage, LANGUAGE_NAMES } from '@/lib/i18n/languages'
import type { ImageView, LibraryImage } from '@/lib/modules/cms'
import type { ActionResult } from '@/lib/next/action-result'
import { sendRequest } from '@/lib/storage/browser/send-request'

const PAGE = 20

interface LibraryDialogProps {
  onClose(): void
  chosen: ImageView[]
  onToggle(image: ImageView, isChosen: boolean): void
}

export function LibraryDialog({ chosen, onToggle, onClose }: LibraryDialogProps) {
  const [t, dashboard] = [useTranslations(), useDashboard()]
  const [typed, setTyped] = useState('')
  const search = useDebounced(typed)
  const { data, error, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery({
    queryKey: ['library', search],
    queryFn: ({ pageParam, signal }) =>
      dashboard.api<{ images: LibraryImage[]; total: number }>(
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

/** An alt text belongs to the picture, not to the product, so it is saved at once. */
export function AltTextDialog({ id, onClose }: { id: number; onClose(): void }) {
  const [t, dashboard] = [useTranslations(), useDashboard()]
  const address = `/images/${id}` as const
  const { data: image, error } = useQuery({
    queryKey: [address],
    queryFn: () => dashboard.api<LibraryImage>(address),
  })
  const explain = (failure: unknown) => failureText(failure, t('common.offline'))
  if (!image) return error && <Notice tone="danger">{explain(error)}</Notice>

  const save = (values: object): Promise<ActionResult<unknown>> =>
    sendRequest(dashboard, `PUT ${address}`, values).then(
      (data) => ({ ok: true, data }),
      (failure) => ({
        ok: false,
        error: { error_code: '', message: explain(failure), details: {}, fields: {} },
      }),
    )
  return (
    <FormDialog
      onClose={onClose}
      title={image.file_name}
      description={t('cms.images.alt_hint')}
      defaults={{ alt_texts: image.alt_texts }}
      action={save}
      submitLabel={t('cms.images.save')}
      success={t('cms.images.saved')}
      items={[
        <img
          key="preview"
          src={image.thumbnails.large}
          alt=""
          className="h-40 w-full rounded-control border bg-sunken object-contain"
        />,
        ...Object.keys(image.alt_texts)
          .filter(isLanguage)
          .map((language) => ({
            name: `alt_texts.${language}`,
            label: t('cms.images.alt_in', { language: LANGUAGE_NAMES[language] }),
            optional: true,
          })),
      ]}
    />
  )
}
