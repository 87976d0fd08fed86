'use client'

import { Tabs } from 'radix-ui'
import { type ReactNode, useEffect, useState } from 'react'
import { get, useFormState } from 'react-hook-form'
import { Flag } from '@/components/ui/flag'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'

interface LanguageTabsProps {
  /** The form's field that holds the values by language. */
  name: string
  languages: Language[]
  first: Language
  /** The language of an error in a field outside `name`. */
  errorIn?: Language
  children(language: Language): ReactNode
}

/** A form's fields once for each language. The tab with an error opens by itself. */
export function LanguageTabs({ name, languages, first, errorIn, children }: LanguageTabsProps) {
  const [shown, setShown] = useState<string>(first)
  const { errors } = useFormState()
  const withError = errorIn ?? Object.keys(get(errors, name) ?? {})[0]
  useEffect(() => {
    if (withError) setShown(withError)
  }, [withError])

  return (
    <Tabs.Root value={shown} onValueChange={setShown}>
      <Tabs.List className="mb-4 grid grid-cols-2 gap-1 rounded-control bg-sunken p-1 sm:flex sm:w-fit">
        {languages.map((language) => (
          <Tabs.Trigger
            key={language}
            value={language}
            className="flex min-h-8 items-center gap-2 rounded-md px-2.5 text-[0.8125rem] font-medium text-muted data-[state=active]:bg-surface data-[state=active]:text-ink data-[state=active]:shadow-xs"
          >
            <Flag language={language} />
            {LANGUAGE_NAMES[language]}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {languages.map((language) => (
        <Tabs.Content key={language} value={language} forceMount hidden={language !== shown} tabIndex={-1}>
          {children(language)}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  )
}
