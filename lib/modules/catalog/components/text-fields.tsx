'use client'

import { useTranslations } from 'next-intl'
import { useFormState } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Folded } from '@/components/shell/form/folded'
import { FormFields } from '@/components/shell/form/form-field'
import { LanguageTabs } from '@/components/shell/form/language-tabs'
import { RichTextField } from '@/components/shell/form/rich-text-field'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'

/** A product's texts, with a tab for each language. The first language is the store's default. */
export function TextFields({ languages }: { languages: [Language, ...Language[]] }) {
  const t = useTranslations('catalog.fields')
  const [main] = languages
  const { errors } = useFormState()
  const readOnly = !useDashboard().can('products.manage')
  const inMain = Object.keys(errors).some((name) => /^(title|description|seo|safety)/.test(name))

  return (
    <LanguageTabs name="translations" languages={languages} first={main} errorIn={inMain ? main : undefined}>
      {(language) => {
        const isMain = language === main
        const path = isMain ? '' : `translations.${language}.`
        const hint = isMain ? undefined : t('fallback_hint', { language: LANGUAGE_NAMES[main] })
        return (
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
        )
      }}
    </LanguageTabs>
  )
}
