'use client'

import { useLocale, useTranslations } from 'next-intl'
import type { MouseEvent } from 'react'
import { Flag } from '@/components/ui/flag'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { storefrontPath } from '@/lib/routing/links'
import { useShop } from './shop-context'

/** Plain links to the shop in each language. With a script they stay on the page and remember the choice. */
export function LanguageLinks({ languages }: { languages: Language[] }) {
  const [current, t] = [useLocale(), useTranslations('common')]
  const { location, href, api } = useShop()
  if (languages.length < 2) return null

  async function choose(event: MouseEvent, language: Language) {
    event.preventDefault()
    const { pathname, search } = window.location
    const path = pathname.slice(href('/').replace(/\/$/, '').length) || '/'
    // If it cannot be remembered, the address still selects the language.
    await api('/language/set', { language }).catch(() => {})
    window.location.assign(storefrontPath({ ...location, language }, path) + search)
  }

  return (
    <nav aria-label={t('language')} className="flex flex-col items-start text-sm">
      {languages.map((language) => (
        <a
          key={language}
          href={storefrontPath({ ...location, language }, '/')}
          lang={language}
          hrefLang={language}
          aria-current={language === current || undefined}
          onClick={(event) => choose(event, language)}
          className="flex min-h-9 items-center gap-2.5 text-muted hover:text-ink aria-[current]:font-medium aria-[current]:text-ink"
        >
          <Flag language={language} />
          {LANGUAGE_NAMES[language]}
        </a>
      ))}
    </nav>
  )
}
