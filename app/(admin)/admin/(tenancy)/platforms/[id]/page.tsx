import { adminPlatformPanels } from '@/lib/modules/contracts'
import { getPlatform, listPlatforms } from '@/lib/modules/tenancy/api/admin'
import { PlatformForm } from '@/lib/modules/tenancy/components/platform-forms'
import { PlatformHeader } from '@/lib/modules/tenancy/components/platform-header'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.platforms.branding')

export default async function PlatformPage({ params }: PageProps<'id'>) {
  const platform = await read(getPlatform, { id: Number((await params).id) })
  return (
    <>
      <PlatformHeader platform={platform} tab="branding" />
      <PlatformForm
        platform={platform}
        freeDomains={(await read(listPlatforms, { limit: 1 })).free_domains}
        panels={
          <DashboardSlot
            slot={adminPlatformPanels}
            props={{ platformId: platform.id, logoUrl: platform.logo_url }}
          />
        }
      />
    </>
  )
}
