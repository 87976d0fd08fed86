import { getMarketplace, listImports } from '@/lib/modules/marketplace/api/store'
import { MarketplaceSettings } from '@/lib/modules/marketplace/components/marketplace-settings'
import { titled } from '@/lib/next/page-text'
import { read, readIfOpen } from '@/lib/next/read'

export const generateMetadata = titled('marketplace.menu.marketplace')

export default async function MarketplacePage() {
  const [settings, history] = await Promise.all([
    read(getMarketplace, {}),
    readIfOpen('/imports', listImports, { source: 'feed', limit: 6 }),
  ])
  return <MarketplaceSettings settings={settings} syncs={history?.imports} />
}
