import { storeWidgets } from '@/lib/modules/contracts'
import { getStats } from '@/lib/modules/core/api/store'
import { DashboardHome } from '@/lib/modules/core/components/dashboard-home'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('core.menu.home')

export default async function HomePage() {
  return (
    <DashboardHome metrics={(await read(getStats, {})).metrics}>
      <DashboardSlot slot={storeWidgets} props={{}} />
    </DashboardHome>
  )
}
