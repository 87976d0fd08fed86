'use client'

import { useRouter } from 'next/navigation'
import { useLocale, useTranslations } from 'next-intl'
import { Form } from '@/components/shell/form/form'
import { FormFields } from '@/components/shell/form/form-field'
import { LanguageTabs } from '@/components/shell/form/language-tabs'
import { RichTextField } from '@/components/shell/form/rich-text-field'
import { Notice } from '@/components/ui/notice'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { GUARANTEE_PAGE } from '../../pages/keys'
import { type Details, SITE_PLACEHOLDERS, STORE_PLACEHOLDERS } from '../../pages/placeholders'
import type { PageView } from '../../pages/shapes'
import { PagePictureField } from './page-picture-field'
import { PagePreview } from './page-preview'
import { PlaceholderCard } from './placeholder-card'
import { type ShelfInfo, useShelf } from './use-shelf'

export interface PageFormProps extends ShelfInfo {
  page?: PageView
  /** The first is the one to which the others fall back. */
  languages: [Language, ...Language[]]
  details: Details
}

function valuesOf({ page, languages }: PageFormProps) {
  const textIn = (language: Language) => {
    const { title = '', content = '', meta_description, image_id = null } = page?.translations[language] ?? {}
    return { title, content, meta_description: meta_description ?? '', image_id }
  }
  return {
    translations: Object.fromEntries(languages.map((language) => [language, textIn(language)])),
    slug: page?.slug ?? '',
    is_published: page?.is_published ?? false,
    show_in_header: page?.show_in_header ?? false,
    show_in_footer: page?.show_in_footer ?? true,
  }
}

export function PageForm(props: PageFormProps) {
  const { page, languages, details } = props
  const [t, router, shelf, locale] = [useTranslations('cms.pages'), useRouter(), useShelf(props), useLocale()]
  const [main] = languages
  const isNotice = page?.key === GUARANTEE_PAGE
  const following = languages.filter((language) => page?.default_languages.includes(language))
  const isPartlyChanged = following.length > 0 && following.length < languages.length

  const fieldsIn = (language: Language) => {
    const path = `translations.${language}`
    const hint = language === main ? undefined : t('fallback_hint', { language: LANGUAGE_NAMES[main] })
    return (
      <FormFields
        items={[
          { name: `${path}.title`, label: t('fields.title'), optional: language !== main, hint },
          <div key="content" className="[&_.rich-text]:max-h-[60dvh] [&_.rich-text]:min-h-64">
            <RichTextField name={`${path}.content`} label={t('fields.content')} />
          </div>,
          <PagePreview key="preview" name={path} details={details} />,
          shelf.kind === 'store' && (
            <PagePictureField key="picture" name={`${path}.image_id`} isNotice={isNotice} />
          ),
          {
            name: `${path}.meta_description`,
            kind: 'textarea',
            label: t('fields.meta_description'),
            hint: t('meta_hint'),
            optional: true,
          },
        ]}
      />
    )
  }

  return (
    <Form
      defaults={valuesOf(props)}
      action={(values) => (page ? shelf.update({ ...values, key: page.key }) : shelf.create(values))}
      createLabel={page ? undefined : t('create')}
      onSaved={({ key }) => page || router.push(`${shelf.root}/${key}`)}
      main={[
        {
          title: t('text'),
          description: page?.source === 'default' ? t('follows_default') : undefined,
          items: [
            isNotice && shelf.kind === 'store' && <Notice key="notice">{t('notice_text')}</Notice>,
            isPartlyChanged && (
              <Notice key="following">
                {t('still_default', { languages: following.map((code) => LANGUAGE_NAMES[code]).join(', ') })}
              </Notice>
            ),
            <LanguageTabs
              key="texts"
              name="translations"
              languages={languages}
              first={page?.languages.includes(locale) && languages.includes(locale) ? locale : main}
            >
              {fieldsIn}
            </LanguageTabs>,
          ],
        },
      ]}
      side={[
        {
          title: t('visibility'),
          items: [
            {
              name: 'is_published',
              kind: 'switch',
              label: t('published'),
              hint: t(`published_hint.${shelf.kind}`),
            },
            { name: 'show_in_header', kind: 'switch', label: t('fields.show_in_header') },
            { name: 'show_in_footer', kind: 'switch', label: t('fields.show_in_footer') },
            {
              name: 'slug',
              label: t('fields.slug'),
              hint: t(page ? 'slug_hint' : 'new_slug_hint'),
              optional: !page,
            },
          ],
        },
      ]}
      belowSide={
        <PlaceholderCard
          names={shelf.kind === 'site' ? SITE_PLACEHOLDERS : STORE_PLACEHOLDERS}
          details={details}
          hint={t(`details_hint.${shelf.kind}`)}
        />
      }
    />
  )
}
