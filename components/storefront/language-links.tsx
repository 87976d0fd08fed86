'use client'

import { usePathname } from 'next/navigation'
import { useLocale, useTranslations } from 'next-intl'
import type { MouseEvent } from 'react'
import { Flag } from '@/components/ui/flag'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { storefrontPath } from '@/lib/routing/links'
import { useShop } from './shop-context'

/** Plain links to this page in each language. With a script they remember the choice. */
export function LanguageLinks({ languages }: { languages: Language[] }) {
  const [current, t] = [useLocale(), useTranslations('common')]
  const { location, href, api } = useShop()
  const path = usePathname().slice(href('/').replace(/\/$/, '').length) || '/'
  if (languages.length < 2) return null

  async function choose(event: MouseEvent, language: Language) {
    event.preventDefault()
    // If it cannot be remembered, the address still selects the language.
    // A preview shares that cookie with the dashboard around it.
    if (!('preview' in location.site)) await api('/language/set', { language }).catch(() => {})
    window.location.assign(storefrontPath({ ...location, language }, path) + window.location.search)
  }

  return (
    <nav aria-label={t('language')} className="flex flex-col items-start text-sm">
      {languages.map((language) => (
        <a
          key={language}
          href={storefrontPath({ ...location, language }, path)}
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
