import { getTranslations } from 'next-intl/server'
import { ButtonLink } from '@/components/ui/button'
import { getPlatform, getPlatformMenu } from '@/lib/modules/tenancy/api/admin'
import { MenuForm } from '@/lib/modules/tenancy/components/menu-form'
import { PlatformHeader } from '@/lib/modules/tenancy/components/platform-header'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

const SURFACES = ['store', 'merchant', 'admin'] as const

export const generateMetadata = titled('tenancy.platforms.menus')

export default async function MenusPage({ params, searchParams }: PageProps<'id'>) {
  const [id, query, t] = [
    Number((await params).id),
    await searchParams,
    await getTranslations('shell.surfaces'),
  ]
  const surface = SURFACES.find((name) => name === query.of) ?? 'store'
  const [platform, { items }] = await Promise.all([
    read(getPlatform, { id }),
    read(getPlatformMenu, { id, surface }),
  ])
  return (
    <>
      <PlatformHeader platform={platform} tab="menus" />
      <div className="mb-4 flex flex-wrap gap-1">
        {SURFACES.map((name) => (
          <ButtonLink
            key={name}
            href={`?of=${name}`}
            size="small"
            variant={name === surface ? 'secondary' : 'ghost'}
            aria-current={name === surface || undefined}
          >
            {t(name)}
          </ButtonLink>
        ))}
      </div>
      <MenuForm key={surface} items={items} platform={{ id, surface }} />
    </>
  )
}
