import { getPlatform, listModules } from '@/lib/modules/tenancy/api/admin'
import { PlatformHeader } from '@/lib/modules/tenancy/components/platform-header'
import { PlatformModules } from '@/lib/modules/tenancy/components/platform-modules'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.platforms.modules')

export default async function ModulesPage({ params }: PageProps<'id'>) {
  const id = Number((await params).id)
  const [platform, { modules }] = await Promise.all([read(getPlatform, { id }), read(listModules, { id })])
  return (
    <>
      <PlatformHeader platform={platform} tab="modules" />
      <PlatformModules platformId={id} modules={modules} />
    </>
  )
}
