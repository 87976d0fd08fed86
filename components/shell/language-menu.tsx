'use client'

import { useRouter } from 'next/navigation'
import { useLocale, useTranslations } from 'next-intl'
import { type ApiTarget, callApi } from '@/components/call-api'
import { Button } from '@/components/ui/button'
import { Flag } from '@/components/ui/flag'
import { Menu, MenuChoices } from '@/components/ui/menu'
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/i18n/languages'

const CHOICES = LANGUAGES.map((value) => ({
  value,
  label: LANGUAGE_NAMES[value],
  icon: <Flag language={value} />,
}))

export function LanguageMenu({ target }: { target: ApiTarget }) {
  const [current, router, t] = [useLocale(), useRouter(), useTranslations('common')]
  const trigger = (
    <Button
      variant="ghost"
      size="small"
      aria-label={`${t('language')}: ${current}`}
      className="min-h-control uppercase"
    >
      <Flag language={current} />
      {current}
    </Button>
  )
  return (
    <Menu trigger={trigger}>
      <MenuChoices
        value={current}
        choices={CHOICES}
        onChoose={(language) => callApi(target, '/language/set', { language }).then(router.refresh)}
      />
    </Menu>
  )
}
