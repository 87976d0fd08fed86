'use client'

import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useController } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DropZone, UploadList } from '@/components/shell/form/drop-zone'
import { useSaveAfter } from '@/components/shell/form/use-unfinished-work'
import { Button } from '@/components/ui/button'
import { FieldError } from '@/components/ui/field'
import { Thumbnail } from '@/components/ui/thumbnail'
import { useUploads } from '@/lib/storage/browser/use-uploads'
import type { LibraryImage } from '../../shapes'

/** The picture that a store's page shows below its text, in one language. */
export function PagePictureField({ name, isNotice }: { name: string; isNotice: boolean }) {
  const [t, { api, can }, saveAfter] = [useTranslations('cms'), useDashboard(), useSaveAfter()]
  const { field, fieldState } = useController({ name })
  const { uploads, upload } = useUploads<{ image: LibraryImage }>('/images/upload', ({ image }) =>
    field.onChange(image.id),
  )
  const address = `/images/${field.value}`
  const { data: image } = useQuery({
    queryKey: [address],
    queryFn: () => api<LibraryImage>(address),
    enabled: Boolean(field.value) && can('media.manage'),
  })
  return (
    <div data-field={name} className="flex flex-col gap-1.5 text-sm">
      <p className="font-medium">{t(isNotice ? 'pages.notice' : 'pages.picture')}</p>
      {field.value ? (
        <div className="flex items-center gap-3 rounded-control border p-2">
          <Thumbnail src={image?.thumbnails.medium} className="size-16" />
          <span className="min-w-0 flex-1 truncate">{image?.file_name}</span>
          <Button variant="ghost" onClick={() => field.onChange(null)}>
            {t('pages.remove_picture')}
          </Button>
        </div>
      ) : can('media.manage') ? (
        <DropZone
          label={t('pages.add_picture')}
          hint={t('pages.picture_hint')}
          onFiles={(files) => saveAfter(upload(files.slice(0, 1)))}
        />
      ) : (
        <p className="text-muted">{t('photos.not_allowed')}</p>
      )}
      <UploadList uploads={uploads} />
      {fieldState.error && <FieldError>{fieldState.error.message}</FieldError>}
    </div>
  )
}
