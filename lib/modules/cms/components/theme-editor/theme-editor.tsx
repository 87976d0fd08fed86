'use client'

import { useTranslations } from 'next-intl'
import { useRef, useState, useTransition } from 'react'
import { FormProvider } from 'react-hook-form'
import { toast } from 'sonner'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { useLeaveWarning } from '@/components/shell/form/use-leave-warning'
import { PageHeader } from '@/components/shell/page'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { classes } from '@/components/ui/classes'
import { Field } from '@/components/ui/field'
import { Select } from '@/components/ui/inputs'
import { Notice } from '@/components/ui/notice'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { storefrontPath } from '@/lib/routing/links'
import type { Draft, ThemeChoices } from '../../theme/shapes'
import { EditorContext } from './editor-context'
import { LookPanels } from './look-panels'
import { Preview } from './preview'
import { SectionList } from './section-list'
import { useDraft } from './use-draft'

const GROUP = 'mt-4 px-1 text-xs font-medium tracking-wide text-muted uppercase'

interface ThemeEditorProps {
  initial: Draft
  choices: ThemeChoices
  storeCode: string
  languages: Language[]
  defaultLanguage: Language
}

export function ThemeEditor({ initial, choices, storeCode, languages, defaultLanguage }: ThemeEditorProps) {
  const [t, shell] = [useTranslations('cms.theme'), useTranslations('shell.form')]
  const { form, stored, isUnsaved, problem, hasConflict, publish, discard, overwrite } = useDraft(initial)
  const [language, setLanguage] = useState(
    languages.includes(defaultLanguage) ? defaultLanguage : (languages[0] ?? defaultLanguage),
  )
  const [added, setAdded] = useState(initial.images)
  const [view, setView] = useState<'edit' | 'preview'>('edit')
  const [isPublishing, startPublishing] = useTransition()
  const [discards, setDiscards] = useState(0)
  const frame = useRef<HTMLIFrameElement>(null)
  useLeaveWarning(isUnsaved, shell('leave'))

  const hasChanges = isUnsaved || !stored.is_published
  const status = problem ? 'not_saved' : isUnsaved ? 'saving' : hasChanges ? 'draft' : 'published'
  const editor = {
    ...choices,
    language,
    defaultLanguage,
    images: [...added, ...stored.images],
    addImage: (image: Draft['images'][number]) => setAdded((all) => [...all, image]),
  }

  function scrollToSection(place: number) {
    const page = frame.current?.contentDocument
    const section = page?.querySelectorAll<HTMLElement>('[data-section]')[place]
    if (section) page?.defaultView?.scrollTo({ top: section.offsetTop - 160, behavior: 'smooth' })
  }

  return (
    <div data-wide>
      <PageHeader
        title={t('title')}
        badges={
          <span role="status">
            <Badge tone={problem ? 'danger' : hasChanges ? 'warning' : 'success'}>
              {t(`status.${status}`)}
            </Badge>
          </span>
        }
      >
        <FormDialog
          trigger={<Button disabled={!hasChanges}>{t('discard')}</Button>}
          title={t('discard')}
          description={t('discard_text')}
          submitLabel={t('discard')}
          destructive
          defaults={{}}
          action={discard}
          onSaved={() => setDiscards(discards + 1)}
        />
        <Button
          variant="primary"
          disabled={!hasChanges}
          pending={isPublishing}
          onClick={() => startPublishing(async () => void ((await publish()) && toast.success(t('is_live'))))}
        >
          {t('publish')}
        </Button>
      </PageHeader>
      {problem && (
        <Notice tone="danger" className="mb-4">
          {problem}
          {hasConflict && (
            <Button size="small" onClick={overwrite} className="mt-2 flex!">
              {t('overwrite')}
            </Button>
          )}
        </Notice>
      )}
      <div className="mb-4 grid grid-cols-2 gap-1 rounded-control bg-sunken p-1 md:hidden">
        {(['edit', 'preview'] as const).map((name) => (
          <Button
            key={name}
            variant="ghost"
            aria-pressed={view === name}
            onClick={() => setView(name)}
            className="aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs"
          >
            {t(name)}
          </Button>
        ))}
      </div>
      <FormProvider {...form}>
        <div className="grid grid-cols-1 gap-5 md:h-[calc(100dvh-11rem)] md:min-h-120 md:grid-cols-[21rem_minmax(0,1fr)] md:grid-rows-1">
          <div
            key={discards}
            className={classes(
              'relative flex flex-col gap-2 *:shrink-0 md:-m-1 md:overflow-y-auto md:p-1',
              view !== 'edit' && 'max-md:hidden',
            )}
          >
            {languages.length > 1 && (
              <Field label={t('language')}>
                {(control) => (
                  <Select
                    {...control}
                    value={language}
                    onChange={({ target }) => setLanguage(target.value as Language)}
                    options={languages.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
                  />
                )}
              </Field>
            )}
            <EditorContext value={editor}>
              <h2 className={GROUP}>{t('whole_shop')}</h2>
              <LookPanels />
              <h2 className={GROUP}>{t('home_page')}</h2>
              <SectionList onOpen={scrollToSection} />
            </EditorContext>
          </div>
          <div className={classes('max-md:h-[70dvh]', view !== 'preview' && 'max-md:hidden')}>
            <Preview
              frame={frame}
              version={stored.version}
              address={storefrontPath(
                { site: { mode: 'path', code: storeCode, preview: true }, language },
                '/',
              )}
            />
          </div>
        </div>
      </FormProvider>
    </div>
  )
}
