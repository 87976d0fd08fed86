import { Store } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { SessionKeeper } from '@/components/session-keeper'
import { buttonClasses } from '@/components/ui/button'
import { Logo } from '@/components/ui/logo'
import { translate } from '@/lib/i18n/translate'
import { signedInUser } from '@/lib/kernel/actors'
import { frameActions, frameNotices, frameSwitcher } from '@/lib/kernel/frame-slots'
import { personalMenu } from '@/lib/kernel/menus'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { currentBrand } from '@/lib/next/brand'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { signedInCall } from '@/lib/next/read'
import { storefrontUrl } from '@/lib/routing/links'
import { CommandPalette } from './command-palette'
import { DashboardProvider } from './dashboard-context'
import { LanguageMenu } from './language-menu'
import { Navigation, PhoneNavigation } from './navigation'
import { UserMenu } from './user-menu'

/** The frame of all three dashboards. Its menu comes from the modules that are on. */
export async function DashboardFrame({ children }: { children: ReactNode }) {
  const [call, t, brand] = await Promise.all([signedInCall(), getTranslations('shell'), currentBrand()])
  const { ctx } = call
  const user = signedInUser(ctx)
  const surface = call.surface as Dashboard
  const target = { surface, storeCode: ctx.store?.code }
  const items = personalMenu(ctx, surface)
    .filter((item) => !item.hidden)
    .map(({ module, key, path, icon, group }) => ({
      label: translate(ctx.language, `${module}.menu.${key}`),
      href: call.href(path),
      icon,
      group,
    }))
  const sidebar = (
    <>
      <div className="flex h-14 shrink-0 items-center gap-2.5 px-4">
        <Logo src={brand.logoUrl} />
        <div className="min-w-0 leading-tight">
          <p className="truncate text-sm font-semibold">{ctx.store?.name ?? brand.name}</p>
          <p className="truncate text-xs text-muted">{t(`surfaces.${surface}`)}</p>
        </div>
      </div>
      <DashboardSlot slot={frameSwitcher} props={{}} />
      <Navigation items={items} />
    </>
  )

  return (
    <DashboardProvider info={{ ...target, root: call.href('/'), permissions: user.permissions }}>
      <a
        href="#main"
        className="sr-only z-50 rounded-control bg-surface focus:not-sr-only focus:fixed focus:m-2 focus:p-2"
      >
        {translate(ctx.language, 'common.skip')}
      </a>
      <aside className="fixed inset-y-0 hidden w-60 flex-col border-r bg-surface lg:flex">{sidebar}</aside>
      <div className="lg:pl-60">
        <header className="sticky top-0 z-30 flex h-14 items-center gap-1 border-b bg-surface/90 px-2 backdrop-blur sm:px-4 lg:px-8">
          <PhoneNavigation>{sidebar}</PhoneNavigation>
          <CommandPalette pages={items} />
          {ctx.store && (
            <a
              href={storefrontUrl(ctx.origin, ctx.store)}
              target="_blank"
              rel="noreferrer"
              className={buttonClasses({ variant: 'ghost' })}
            >
              <Store />
              <span className="max-md:sr-only">{t('view_shop')}</span>
            </a>
          )}
          <DashboardSlot slot={frameActions} props={{}} />
          <LanguageMenu target={target} />
          <UserMenu name={user.name} email={user.email} />
        </header>
        <main
          id="main"
          className="mx-auto max-w-6xl px-4 pt-6 pb-28 has-data-wide:max-w-none has-data-wide:pb-6 lg:px-8 lg:pt-8"
        >
          <DashboardSlot slot={frameNotices} props={{}} />
          {children}
        </main>
      </div>
      <SessionKeeper target={target} />
    </DashboardProvider>
  )
}
