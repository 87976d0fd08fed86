'use client'

import { useLocale, useTranslations } from 'next-intl'
import { Form } from '@/components/shell/form/form'
import { FormFields } from '@/components/shell/form/form-field'
import { LanguageTabs } from '@/components/shell/form/language-tabs'
import { Card } from '@/components/ui/card'
import { LANGUAGES, type Language } from '@/lib/i18n/languages'
import { updateHomePage } from '../../pages/actions'
import { HOME_TEXT_NAMES, HOME_TEXTS } from '../../site/home-texts'
import type { HomePageView } from '../../site/shapes'

const LONGEST_LINE = 100

export function HomeTextsForm({ home: { platform_id, texts, built_in } }: { home: HomePageView }) {
  const [t, locale] = [useTranslations('cms.pages.home'), useLocale()]
  const valuesIn = (language: Language) =>
    Object.fromEntries(HOME_TEXT_NAMES.map((name) => [name, texts[language]?.[name] ?? '']))
  const fieldsIn = (language: Language) => (
    <FormFields
      items={HOME_TEXT_NAMES.map((name) => ({
        name: `texts.${language}.${name}`,
        kind: HOME_TEXTS[name] > LONGEST_LINE ? 'textarea' : 'text',
        label: t(`fields.${name}`),
        placeholder: built_in[language][name],
        optional: true,
      }))}
    />
  )
  return (
    <Form
      defaults={{ texts: Object.fromEntries(LANGUAGES.map((language) => [language, valuesIn(language)])) }}
      action={(values) => updateHomePage({ ...values, platform_id })}
      main={[
        {
          title: t('title'),
          description: t('text'),
          items: [
            <LanguageTabs key="texts" name="texts" languages={[...LANGUAGES]} first={locale}>
              {fieldsIn}
            </LanguageTabs>,
          ],
        },
      ]}
      belowSide={
        <Card title={t('rest')}>
          <p className="text-sm text-muted">{t('rest_text')}</p>
        </Card>
      }
    />
  )
}
