'use client'

import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Notice } from '@/components/ui/notice'
import { isLanguage, LANGUAGE_NAMES } from '@/lib/i18n/languages'
import type { LibraryImage } from '@/lib/modules/cms'
import type { ActionResult } from '@/lib/next/action-result'
import { sendRequest } from '@/lib/storage/browser/send-request'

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
