import Link from 'next/link'
import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { CARD } from '@/components/ui/card'
import { accentStyle, Logo, STOA_ACCENT } from '@/components/ui/logo'
import { listPlatforms } from '@/lib/modules/tenancy/api/admin'
import { NewPlatformButton } from '@/lib/modules/tenancy/components/platform-forms'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.platforms')

export default async function PlatformsPage() {
  const [{ platforms, free_domains }, t] = await Promise.all([
    read(listPlatforms, { limit: 1000 }),
    getTranslations('tenancy'),
  ])
  return (
    <>
      <PageHeader title={t('menu.platforms')} description={t('platforms.intro')}>
        <NewPlatformButton freeDomains={free_domains} />
      </PageHeader>
      <ul className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3">
        {platforms.map(({ id, name, tagline, url, logo_url, accent_color, store_count }) => (
          <li key={id} style={accentStyle(accent_color ?? STOA_ACCENT)} className="grid min-w-0">
            <Link
              href={`/admin/platforms/${id}`}
              prefetch={false}
              className={`${CARD} flex flex-col p-5 text-sm transition-colors hover:border-accent`}
            >
              <Logo src={logo_url} className="size-10" />
              <h2 className="mt-4 text-base font-semibold">{name}</h2>
              <p className="mt-0.5 mb-5 text-muted">{tagline}</p>
              <p className="mt-auto flex justify-between gap-3 border-t pt-3 text-[0.8125rem] text-muted">
                <span className="truncate">{url.replace(/^https?:\/\//, '')}</span>
                <span className="whitespace-nowrap">{t('modules.store_count', { count: store_count })}</span>
              </p>
            </Link>
          </li>
        ))}
      </ul>
    </>
  )
}
