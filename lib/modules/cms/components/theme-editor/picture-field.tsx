import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useController } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { LibraryDialog } from '@/components/shell/form/library-dialog'
import { Button, buttonClasses } from '@/components/ui/button'
import { FieldError } from '@/components/ui/field'
import { Thumbnail } from '@/components/ui/thumbnail'
import { useFileInput } from '@/lib/storage/browser/use-file-input'
import { useUploads } from '@/lib/storage/browser/use-uploads'
import type { ImageView } from '../../images'
import { useEditor } from './editor-context'

export function PictureField({ name, label, hint }: { name: string; label: string; hint?: string }) {
  const [t, { images, addImage }, dashboard] = [useTranslations('cms'), useEditor(), useDashboard()]
  const { field, fieldState } = useController({ name })
  const [isChoosing, setChoosing] = useState(false)
  const choose = (image: ImageView) => {
    addImage(image)
    field.onChange(image.id)
    setChoosing(false)
  }
  const { uploads, upload } = useUploads<{ image: ImageView }>('/images/upload?type=banner', ({ image }) =>
    choose(image),
  )
  const { inputProps } = useFileInput((files) => upload(files.slice(0, 1)))
  const chosen = images.find(({ id }) => id === field.value)
  const problem = uploads[0]?.problem ?? fieldState.error?.message

  return (
    <fieldset className="flex min-w-0 flex-col gap-1.5 text-sm">
      <legend className="mb-1.5 font-medium">{label}</legend>
      <div className="flex items-center gap-3">
        <Thumbnail src={chosen?.thumbnails.medium ?? null} className="size-16" />
        <div className="flex flex-wrap gap-1.5">
          {dashboard.can('media.manage') ? (
            <>
              <label
                className={buttonClasses({
                  size: 'small',
                  className: 'relative outline-accent has-focus-visible:outline-2',
                })}
              >
                {uploads[0] && !uploads[0].problem
                  ? `${Math.round(uploads[0].share * 100)} %`
                  : t('logo.upload')}
                <input
                  {...inputProps}
                  multiple={false}
                  className="absolute inset-0 w-full cursor-pointer opacity-0"
                />
              </label>
              <Button size="small" onClick={() => setChoosing(true)}>
                {t('theme.library')}
              </Button>
            </>
          ) : (
            <p className="text-muted">{t('photos.not_allowed')}</p>
          )}
          {field.value && (
            <Button size="small" variant="ghost" onClick={() => field.onChange(null)}>
              {t('logo.remove')}
            </Button>
          )}
        </div>
      </div>
      {problem ? (
        <FieldError>{problem}</FieldError>
      ) : (
        hint && <p className="text-[0.8125rem] text-muted">{hint}</p>
      )}
      {isChoosing && (
        <LibraryDialog chosen={chosen ? [chosen] : []} onToggle={choose} onClose={() => setChoosing(false)} />
      )}
    </fieldset>
  )
}
