'use client'

import { Eye, EyeOff, RotateCcw, Trash2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { FormDialog } from '@/components/shell/form/form-dialog'
import type { PageSummary } from '../../pages/shapes'
import { type ShelfInfo, useShelf } from './use-shelf'

export function PageActions({ page, inList, ...info }: ShelfInfo & { page: PageSummary; inList?: boolean }) {
  const [t, router, shelf] = [useTranslations('cms.pages'), useRouter(), useShelf(info)]
  const { key, title, source, is_published } = page
  return (
    <ActionMenu
      rowName={inList ? title : undefined}
      actions={[
        // The editor has a switch for this.
        Boolean(inList) && {
          label: t(is_published ? 'hide' : 'publish'),
          icon: is_published ? <EyeOff /> : <Eye />,
          run: () => shelf.update({ key, is_published: !is_published }),
          success: t(is_published ? 'now_hidden' : 'now_published'),
        },
        source === 'changed' && {
          label: t('reset'),
          icon: <RotateCcw />,
          dialog: (onClose) => (
            <FormDialog
              destructive
              onClose={onClose}
              title={t('reset_title', { title })}
              description={t('reset_text')}
              submitLabel={t('reset')}
              defaults={{ key }}
              action={shelf.reset}
              success={t('was_reset')}
            />
          ),
        },
        source === 'own' && {
          label: t('delete'),
          icon: <Trash2 />,
          destructive: true,
          dialog: (onClose) => (
            <FormDialog
              destructive
              onClose={onClose}
              title={t('delete_title', { title })}
              description={t(shelf.kind === 'defaults' ? 'delete_default_text' : 'delete_text')}
              submitLabel={t('delete')}
              defaults={{ key }}
              action={shelf.remove}
              success={t('deleted')}
              onSaved={() => inList || router.push(shelf.root)}
            />
          ),
        },
      ]}
    />
  )
}
