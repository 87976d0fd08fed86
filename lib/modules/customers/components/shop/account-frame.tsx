import { ChevronLeft, LogOut } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { classes } from '@/components/ui/classes'
import { ModuleIcon } from '@/components/ui/module-icon'
import { PlainError, PlainForm } from '@/components/ui/plain-form'
import { translate } from '@/lib/i18n/translate'
import { signedInCustomer } from '@/lib/kernel/actors'
import { gatherForDisplay } from '@/lib/kernel/providers'
import { accountLinks } from '@/lib/modules/contracts'
import { signedInStore } from '@/lib/next/read'
import { logout } from '../../actions'

const HOME = '/account'

const ENTRY = classes(
  'flex size-full min-h-11 items-center gap-3 rounded-control px-3 py-2 text-left text-sm hyphens-auto transition-colors [&_svg]:size-4.5',
  'max-lg:min-h-14 max-lg:border max-lg:bg-surface lg:text-muted lg:hover:text-ink',
  'hover:bg-sunken aria-[current]:bg-sunken aria-[current]:font-medium aria-[current]:text-ink',
)

interface AccountFrameProps {
  path: string
  title: string
  text?: string
  aside?: ReactNode
  children: ReactNode
}

/** On a phone the menu is the overview's first part, and every other page leads back there. */
export async function AccountFrame({ path, title, text, aside, children }: AccountFrameProps) {
  const [{ ctx }, t] = await Promise.all([signedInStore(), getTranslations()])
  const { name, email } = signedInCustomer(ctx)
  const links = await gatherForDisplay(ctx, accountLinks, (find) => find(ctx))
  const isHome = path === HOME
  return (
    <div className="shop-width pt-8 sm:pt-14">
      <div className="grid grid-cols-1 gap-x-16 gap-y-7 lg:grid-cols-[15rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr] lg:gap-y-9">
        <div className="lg:col-start-2">
          {!isHome && (
            <ShopLink
              to={HOME}
              className="mb-3 -ml-1 inline-flex min-h-8 items-center gap-1 text-sm text-muted lg:hidden"
            >
              <ChevronLeft className="size-4" />
              {t('customers.shop.account')}
            </ShopLink>
          )}
          <div className="flex flex-wrap items-center justify-between gap-4">
            <div className="min-w-0">
              <h1 className="heading text-3xl hyphens-auto wrap-anywhere sm:text-4xl">{title}</h1>
              {text && <p className="mt-2.5 text-muted">{text}</p>}
            </div>
            {aside}
          </div>
        </div>
        <nav
          aria-label={t('customers.shop.account')}
          className={classes(
            'lg:col-start-1 lg:row-span-2 lg:row-start-1 lg:-ml-3',
            !isHome && 'max-lg:hidden',
          )}
        >
          <div className="mb-4 border-b px-3 pb-5 max-lg:hidden">
            <p className="truncate font-medium">{name}</p>
            <p className="truncate text-sm text-muted">{email}</p>
          </div>
          <ul className="grid grid-cols-2 gap-2 sm:grid-cols-3 lg:grid-cols-1 lg:gap-0.5">
            {links
              .toSorted((a, b) => a.order - b.order)
              .map((link) => (
                <li key={link.path} className={classes('min-w-0', link.path === HOME && 'max-lg:hidden')}>
                  <ShopLink
                    to={link.path}
                    aria-current={link.path === path ? 'page' : undefined}
                    className={ENTRY}
                  >
                    <ModuleIcon icon={link.icon} />
                    <span className="min-w-0">{translate(ctx.language, link.label)}</span>
                  </ShopLink>
                </li>
              ))}
            <li className="min-w-0 lg:mt-4 lg:border-t lg:pt-4">
              <PlainForm action={logout} className="h-full">
                <button type="submit" className={ENTRY}>
                  <LogOut />
                  {t('common.sign_out')}
                </button>
                <PlainError className="mt-2" />
              </PlainForm>
            </li>
          </ul>
        </nav>
        <div className="flex min-w-0 flex-col gap-6 lg:col-start-2">{children}</div>
      </div>
    </div>
  )
}
