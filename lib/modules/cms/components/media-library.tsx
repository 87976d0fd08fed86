'use client'

import { Images, Pencil, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard, useRefresh } from '@/components/shell/dashboard-context'
import { DropZone, UploadList } from '@/components/shell/form/drop-zone'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import { Time } from '@/components/ui/formatted'
import { Thumbnail } from '@/components/ui/thumbnail'
import { useUploads } from '@/lib/storage/browser/use-uploads'
import { deleteImage } from '../actions'
import type { ImageList, LibraryImage } from '../shapes'
import { ImageDialog } from './image-dialog'

function ImageMenu({ image }: { image: LibraryImage }) {
  const [t, { can }] = [useTranslations('cms.images'), useDashboard()]
  return (
    <ActionMenu
      rowName={image.file_name}
      actions={[
        {
          label: t('edit_alt'),
          icon: <Pencil />,
          dialog: (onClose) => <ImageDialog {...{ image, onClose }} />,
        },
        can('media.delete') && {
          label: t('delete'),
          icon: <Trash2 />,
          destructive: true,
          dialog: (onClose) => (
            <FormDialog
              onClose={onClose}
              title={t('delete_title', { name: image.file_name })}
              description={t('delete_warning', { count: 1 })}
              defaults={{ id: image.id }}
              action={deleteImage}
              submitLabel={t('delete')}
              success={t('deleted')}
              destructive
            />
          ),
        },
      ]}
    />
  )
}

export function MediaLibrary({ initial, limitMb }: { initial: ImageList; limitMb: number }) {
  const [t, { can }, refresh] = [useTranslations('cms.images'), useDashboard(), useRefresh()]
  const { uploads, upload } = useUploads('/images/upload', refresh)
  const [opened, setOpened] = useState<LibraryImage>()
  const bulkDelete = {
    label: t('delete'),
    run: ({ id }: LibraryImage) => deleteImage({ id }),
    warning: (images: LibraryImage[]) => t('delete_warning', { count: images.length }),
  }
  return (
    <>
      <PageHeader title={t('title')} description={t('text')} />
      <div className="mb-5 flex flex-col gap-2">
        <DropZone
          label={t('add')}
          hint={t('add_hint', { limit: limitMb })}
          onFiles={upload}
          className="h-28 bg-surface"
        />
        <UploadList uploads={uploads} />
      </div>
      <DataTable
        path="/images"
        items="images"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('search')}
        rowKey={(image: LibraryImage) => image.id}
        onOpen={(image: LibraryImage) => setOpened(image)}
        bulkActions={can('media.delete') ? [bulkDelete] : []}
        empty={{ icon: <Images />, title: t('empty'), text: t('empty_text') }}
        columns={[
          {
            header: t('picture'),
            sort: 'name',
            cell: (image) => (
              <NameCell
                lead={<Thumbnail src={image.thumbnails.small} className="size-14" />}
                name={image.file_name}
                detail={image.alt ?? t('no_alt')}
              />
            ),
          },
          {
            header: t('dimensions'),
            from: 'md',
            alignEnd: true,
            cell: ({ width, height }) => `${width} × ${height}`,
          },
          {
            header: t('weight'),
            from: 'md',
            alignEnd: true,
            cell: ({ size_bytes }) => t('kilobytes', { size: Math.ceil(size_bytes / 1024) }),
          },
          {
            header: t('added'),
            sort: 'created_at',
            from: 'sm',
            cell: ({ created_at }) => <Time value={created_at} />,
          },
          { header: t('actions'), alignEnd: true, cell: (image) => <ImageMenu image={image} /> },
        ]}
      />
      {opened && <ImageDialog image={opened} onClose={() => setOpened(undefined)} />}
    </>
  )
}
