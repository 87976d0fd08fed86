'use client'

import { useTranslations } from 'next-intl'
import { Tabs } from 'radix-ui'
import { useEffect, useState } from 'react'
import { useFormState } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Folded } from '@/components/shell/form/folded'
import { FormFields } from '@/components/shell/form/form-field'
import { RichTextField } from '@/components/shell/form/rich-text-field'
import { Flag } from '@/components/ui/flag'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'

/** A product's texts, with a tab for each language. The first language is the store's default. */
export function TextFields({ languages }: { languages: [Language, ...Language[]] }) {
  const t = useTranslations('catalog.fields')
  const [main] = languages
  const [shown, setShown] = useState<string>(main)
  const { errors } = useFormState()
  const readOnly = !useDashboard().can('products.manage')
  const inMain = Object.keys(errors).some((name) => /^(title|description|seo|safety)/.test(name))
  const [withError] = inMain ? [main] : Object.keys(errors.translations ?? {})
  useEffect(() => {
    if (withError) setShown(withError)
  }, [withError])

  return (
    <Tabs.Root value={shown} onValueChange={setShown}>
      <Tabs.List className="mb-4 flex w-fit flex-wrap gap-1 rounded-control bg-sunken p-1">
        {languages.map((language) => (
          <Tabs.Trigger
            key={language}
            value={language}
            className="flex min-h-7 shrink-0 items-center gap-2 rounded-md px-2.5 text-[0.8125rem] font-medium text-muted data-[state=active]:bg-surface data-[state=active]:text-ink data-[state=active]:shadow-xs"
          >
            <Flag language={language} />
            {LANGUAGE_NAMES[language]}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {languages.map((language) => {
        const isMain = language === main
        const path = isMain ? '' : `translations.${language}.`
        const hint = isMain ? undefined : t('fallback_hint', { language: LANGUAGE_NAMES[main] })
        return (
          <Tabs.Content key={language} value={language} forceMount hidden={language !== shown} tabIndex={-1}>
            <FormFields
              items={[
                { name: `${path}title`, label: t('title'), optional: !isMain, hint },
                <RichTextField
                  key="description"
                  name={`${path}description_html`}
                  label={t('description')}
                  readOnly={readOnly}
                />,
                <Folded
                  key="more"
                  label={t('more_texts')}
                  fields={[
                    { name: `${path}seo_title`, label: t('seo_title'), optional: true },
                    {
                      name: `${path}seo_description`,
                      kind: 'textarea',
                      label: t('seo_description'),
                      optional: true,
                    },
                    {
                      name: `${path}safety_warnings`,
                      kind: 'textarea',
                      label: t('safety_warnings'),
                      optional: true,
                    },
                  ]}
                />,
              ]}
            />
          </Tabs.Content>
        )
      })}
    </Tabs.Root>
  )
}
