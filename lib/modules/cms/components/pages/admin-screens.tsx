import { ChevronRight, Plus } from 'lucide-react'
import Link from 'next/link'
import { notFound, redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { ExternalLink } from '@/components/shell/external-link'
import { PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { accentStyle, Logo, STOA_ACCENT } from '@/components/ui/logo'
import { Notice } from '@/components/ui/notice'
import { LANGUAGES } from '@/lib/i18n/languages'
import { selectedPlatformId } from '@/lib/kernel/actors'
import { type PageProps, read, signedInCall } from '@/lib/next/read'
import {
  getHomePage,
  getPlatformPage,
  getSiteSummary,
  listPlatformPages,
  listSites,
} from '../../api/admin-pages'
import { PLATFORM_PAGE_KINDS, type PlatformPageKind } from '../../pages/schema'
import type { SiteSummary } from '../../site/shapes'
import { HomeTextsForm } from './home-texts-form'
import { PageEditor } from './page-editor'
import { PageList } from './page-list'

const pathOf = (id: number, kind?: PlatformPageKind) => `/admin/content/${id}${kind ? `/${kind}` : ''}`

/** With only one platform, or one selected, there is nothing to choose. */
export async function SiteChooser() {
  const { sites } = await read(listSites, { limit: 1000 })
  const only = selectedPlatformId((await signedInCall()).ctx) ?? (sites.length === 1 && sites[0]?.id)
  if (only) redirect(pathOf(only))
  const t = await getTranslations('cms')
  return (
    <>
      <PageHeader title={t('menu.sites')} description={t('pages.choose_platform')} />
      <Card flush>
        <ul className="divide-y text-sm">
          {sites.map(({ id, name, url, logo_url, accent_color }) => (
            <li key={id}>
              <Link
                href={pathOf(id)}
                prefetch={false}
                className="flex items-center gap-3 px-4 py-3 -outline-offset-2 hover:bg-sunken sm:px-5"
              >
                <span className="flex" style={accentStyle(accent_color ?? STOA_ACCENT)}>
                  <Logo src={logo_url} className="size-10" />
                </span>
                <span className="min-w-0 flex-1 wrap-anywhere">
                  <span className="block font-medium">{name}</span>
                  <span className="text-[0.8125rem] text-muted">{url.replace(/^https?:\/\//, '')}</span>
                </span>
                <ChevronRight className="size-4 text-muted" />
              </Link>
            </li>
          ))}
        </ul>
      </Card>
    </>
  )
}

async function SiteHeader({ site, kind }: { site: SiteSummary; kind?: PlatformPageKind }) {
  const t = await getTranslations('cms.pages')
  const tabs = [undefined, ...PLATFORM_PAGE_KINDS].map((tab) => ({
    label: t(`tabs.${tab ?? 'home'}`),
    href: pathOf(site.id, tab),
    isCurrent: tab === kind,
  }))
  return (
    <>
      <PageHeader title={site.name}>
        <ExternalLink href={site.url}>{t('view_site')}</ExternalLink>
        {kind && (
          <ButtonLink href={`${pathOf(site.id, kind)}/new`} variant="primary">
            <Plus />
            {t('new')}
          </ButtonLink>
        )}
      </PageHeader>
      <Tabs label={site.name} tabs={tabs} />
      {kind !== 'defaults' && !site.support_email && (
        <Notice className="mb-5">{t('no_support_email')}</Notice>
      )}
      {kind && <p className="mb-4 max-w-3xl text-sm text-muted">{t(`intro.${kind}`)}</p>}
    </>
  )
}

export async function HomePageEditor({ params }: PageProps<'id'>) {
  const platform = { platform_id: Number((await params).id) }
  const [site, home] = await Promise.all([read(getSiteSummary, platform), read(getHomePage, platform)])
  return (
    <>
      <SiteHeader site={site} />
      <HomeTextsForm home={home} />
    </>
  )
}

async function placeOf(params: PageProps<'id' | 'kind'>['params']) {
  const { id, kind: asked } = await params
  const kind = PLATFORM_PAGE_KINDS.find((kind) => kind === asked) ?? notFound()
  const place = { platform_id: Number(id), kind }
  return { place, site: await read(getSiteSummary, place) }
}

export async function PlatformPages({ params }: PageProps<'id' | 'kind'>) {
  const { place, site } = await placeOf(params)
  const { content_pages } = await read(listPlatformPages, { ...place, limit: 1000 })
  return (
    <>
      <SiteHeader site={site} kind={place.kind} />
      <PageList pages={content_pages} place={place} />
    </>
  )
}

/** Without a key, a new page. */
export async function PlatformPageEditor({ params }: PageProps<'id' | 'kind' | 'key'>) {
  const [{ place, site }, { key }, t] = await Promise.all([
    placeOf(params),
    params,
    getTranslations('cms.pages'),
  ])
  const isSite = place.kind === 'site'
  return (
    <PageEditor
      page={key ? await read(getPlatformPage, { ...place, key }) : undefined}
      place={place}
      details={{ platform_name: site.name, ...(isSite && { email: site.support_email }) }}
      languages={[...LANGUAGES]}
      siteUrl={isSite ? site.url : undefined}
      back={{ href: pathOf(site.id, place.kind), label: `${site.name} · ${t(`tabs.${place.kind}`)}` }}
    />
  )
}
