import { ArrowRight, Coins, Languages, Palette, ShieldCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { LanguageMenu } from '@/components/shell/language-menu'
import { buttonClasses } from '@/components/ui/button'
import { CARD } from '@/components/ui/card'
import { Logo } from '@/components/ui/logo'

import type { Platform } from '@/lib/kernel/tenants'

const FEATURES = [
  { key: 'shops', Icon: Palette },
  { key: 'money', Icon: Coins },
  { key: 'languages', Icon: Languages },
  { key: 'isolation', Icon: ShieldCheck },
] as const

export function PlatformHome({ name, tagline, logoUrl, supportEmail }: Platform) {
  const t = useTranslations('cms.platform')
  return (
    <div className="min-h-dvh bg-radial-[at_50%_0%] from-accent/14 to-transparent to-55%">
      <div className="mx-auto flex min-h-dvh max-w-6xl flex-col px-5">
        <header className="flex h-18 items-center gap-2.5">
          <Logo src={logoUrl} />
          <span className="mr-auto truncate text-lg font-semibold tracking-tight">{name}</span>
          <LanguageMenu target={{ surface: 'platform' }} />
        </header>
        <main className="flex-1">
          <section className="mx-auto max-w-3xl py-20 text-center [--spacing-control:3rem] sm:py-28">
            <h1 className="text-5xl font-semibold tracking-tighter text-balance sm:text-7xl">
              {t('headline')}
            </h1>
            <p className="mx-auto mt-6 max-w-xl text-lg text-balance text-muted">
              {tagline ?? t('tagline', { name })}
            </p>
            <div className="mt-9 flex flex-wrap justify-center gap-3">
              <a href="/store/login" className={buttonClasses({ variant: 'primary', size: 'wide' })}>
                {t('open_dashboard')}
                <ArrowRight />
              </a>
              <a href="/merchant" className={buttonClasses({ size: 'wide' })}>
                {t('merchant_portal')}
              </a>
            </div>
          </section>
          <section className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
            {FEATURES.map(({ key, Icon }) => (
              <div key={key} className={`${CARD} p-6`}>
                <Icon className="size-6 text-accent" />
                <h2 className="mt-4 font-semibold">{t(`features.${key}.title`)}</h2>
                <p className="mt-1.5 text-sm leading-relaxed text-muted">{t(`features.${key}.text`)}</p>
              </div>
            ))}
          </section>
        </main>
        <footer className="flex flex-wrap justify-center gap-x-6 py-10 text-sm text-muted *:py-1 *:hover:text-ink">
          {supportEmail && <a href={`mailto:${supportEmail}`}>{supportEmail}</a>}
          <a href="/admin">{t('admin')}</a>
          <a href="/docs">{t('api')}</a>
        </footer>
      </div>
    </div>
  )
}
