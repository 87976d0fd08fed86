'use client'

import { useTranslations } from 'next-intl'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { isLanguage, LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { updateImage } from '../actions'
import type { LibraryImage } from '../shapes'

function Preview({ image }: { image: LibraryImage }) {
  const t = useTranslations('cms.images')
  const sizes = Object.entries(image.sizes).sort(([, a], [, b]) => b.width - a.width || b.bytes - a.bytes)
  return (
    <div className="grid items-center gap-4 @md:grid-cols-[3fr_2fr]">
      <img
        src={image.thumbnails.large}
        alt=""
        className="h-52 w-full rounded-control border bg-sunken object-contain"
      />
      <ul className="divide-y text-[0.8125rem] tabular-nums">
        {sizes.map(([size, { width, height, bytes }]) => (
          <li key={size} className="flex justify-between py-1.5">
            {`${width} × ${height}`}
            <span className="text-muted">{t('kilobytes', { size: Math.ceil(bytes / 1024) })}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}

export function ImageDialog({ image, onClose }: { image: LibraryImage; onClose(): void }) {
  const t = useTranslations('cms.images')
  return (
    <FormDialog
      wide
      onClose={onClose}
      title={image.file_name}
      description={t('alt_hint')}
      defaults={{ id: image.id, alt_texts: image.alt_texts }}
      action={updateImage}
      submitLabel={t('save')}
      success={t('saved')}
      items={[
        <Preview key="preview" image={image} />,
        ...Object.keys(image.alt_texts)
          .filter(isLanguage)
          .map((language) => ({
            name: `alt_texts.${language}`,
            label: t('alt_in', { language: LANGUAGE_NAMES[language] }),
            optional: true,
          })),
      ]}
    />
  )
}
