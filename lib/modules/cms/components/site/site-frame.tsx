import './site.css'
import { Menu } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import type { CSSProperties, ReactNode } from 'react'
import { LanguageMenu } from '@/components/shell/language-menu'
import { Logo, STOA_ACCENT } from '@/components/ui/logo'
import { currentCall } from '@/lib/next/current-call'
import { CallToAction, SIGN_IN } from './call-to-action'
import { ClosingMenu } from './closing-menu'
import { currentSite, type Site } from './current-site'

interface Link {
  label: string
  href: string
}

/** More than these go into the menu at every width. */
const LINKS_IN_A_ROW = 6

const anchors = (links: Link[], className: string) =>
  links.map(({ label, href }) => (
    <a key={href} href={href} className={className}>
      {label}
    </a>
  ))

function Brand({ site }: { site: Site }) {
  return (
    <a
      href={site.href('/')}
      className="flex min-w-0 items-center gap-2.5 text-lg font-semibold tracking-tight"
    >
      <Logo src={site.logo_url} className={site.logo_url ? 'size-8 bg-white' : 'size-8'} />
      <span className="truncate">{site.name}</span>
    </a>
  )
}

async function linksOf(site: Site) {
  const t = await getTranslations('cms.platform')
  const pages = (place: 'show_in_header' | 'show_in_footer') =>
    site.navigation
      .filter((page) => page[place])
      .map(({ title, slug }) => ({ label: title, href: site.href(`/pages/${slug}`) }))
  const product = [
    ...(['features', 'steps', 'questions'] as const).map((id) => ({
      label: t(`sections.${id}`),
      href: `${site.href('/')}#${id}`,
    })),
    ...site.links.map(({ label, target }) => ({ label, href: site.href(target) })),
  ]
  const mail = site.support_email ? [{ label: site.support_email, href: `mailto:${site.support_email}` }] : []
  const account = [
    { label: t('open_dashboard'), href: SIGN_IN },
    { label: t('merchant_portal'), href: '/merchant' },
    { label: t('admin'), href: '/admin' },
  ]
  return {
    header: [...product, ...pages('show_in_header')],
    footer: [
      { title: t('product'), links: [...product, { label: t('api'), href: '/docs' }] },
      { title: t('information'), links: [...pages('show_in_footer'), ...mail] },
      { title: t('for_merchants'), links: account },
    ].filter(({ links }) => links.length > 0),
  }
}

/** Around every page of a platform's site. An address that names no platform gets its 404 bare. */
export async function SiteFrame({ children }: { children: ReactNode }) {
  const { ctx, route } = await currentCall()
  if (!ctx.platform || route.surface !== 'platform') return <main>{children}</main>
  const [site, t] = await Promise.all([currentSite(), getTranslations()])
  const { header, footer } = await linksOf(site)
  const signIn = { label: t('common.sign_in'), href: SIGN_IN }
  const fitsInARow = header.length <= LINKS_IN_A_ROW

  return (
    <div
      className="site flex min-h-dvh flex-col bg-surface"
      style={{ '--brand': site.accent_color ?? STOA_ACCENT } as CSSProperties}
    >
      <header className="site-dark sticky top-0 z-30">
        <a
          href="#content"
          className="absolute -top-20 left-4 z-10 rounded-full bg-white px-4 py-2 text-on-accent focus:top-3"
        >
          {t('common.skip')}
        </a>
        <div className="site-width flex h-17 items-center gap-2 text-sm font-medium">
          <Brand site={site} />
          {fitsInARow && (
            <nav aria-label={t('cms.platform.menu')} className="ml-6 flex min-w-0 max-xl:hidden">
              {anchors(header, 'truncate rounded-full px-3 py-2 text-muted hover:text-ink')}
            </nav>
          )}
          <div className="ml-auto flex shrink-0 items-center gap-1">
            <LanguageMenu target={{ surface: 'platform' }} />
            {site.call_to_action && anchors([signIn], 'rounded-full px-3 py-2 hover:underline max-md:hidden')}
            <CallToAction site={site} className="ml-1 min-h-10 px-4.5 max-sm:hidden" />
            <ClosingMenu className={fitsInARow ? 'xl:hidden' : undefined}>
              <summary
                aria-label={t('cms.platform.menu')}
                className="grid size-11 list-none place-items-center rounded-full hover:bg-white/10"
              >
                <Menu className="size-5" />
              </summary>
              <nav
                aria-label={t('cms.platform.menu')}
                className="site-dark absolute inset-x-0 top-full max-h-[calc(100dvh-100%)] overflow-y-auto border-y shadow-2xl max-sm:h-dvh"
              >
                <div className="site-width flex flex-col pt-2 pb-6 text-base">
                  {anchors([...header, signIn], 'border-b py-3.5')}
                  {site.call_to_action && (
                    <CallToAction site={site} className="mt-5 min-h-12 px-6 sm:hidden" />
                  )}
                </div>
              </nav>
            </ClosingMenu>
          </div>
        </div>
      </header>
      <main id="content" className="flex-1">
        {children}
      </main>
      <footer className="site-dark">
        <div className="site-width grid gap-x-8 gap-y-10 py-16 text-sm sm:grid-cols-3 lg:grid-cols-[2fr_1fr_1fr_1fr]">
          <div className="min-w-0 sm:col-span-3 lg:col-span-1">
            <Brand site={site} />
            <p className="mt-4 max-w-xs leading-relaxed text-muted">{site.texts.subline}</p>
          </div>
          {footer.map(({ title, links }) => (
            <nav key={title} aria-label={title} className="flex min-w-0 flex-col items-start">
              <p className="mb-2 font-semibold">{title}</p>
              {anchors(links, 'py-1.5 text-muted wrap-anywhere hover:text-ink hover:underline')}
            </nav>
          ))}
        </div>
      </footer>
    </div>
  )
}
