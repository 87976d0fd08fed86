import { frameSwitcher } from '@/lib/kernel/frame-slots'
import { adminWidgets } from '@/lib/modules/contracts'
import { currentCall } from '@/lib/next/current-call'
import { readForFrame, readIfOpen } from '@/lib/next/read'
import { listOwnPlatforms, listStores } from '../api/admin'
import { PlatformSwitcher } from '../components/platform-switcher'
import { StoreCard } from '../components/store-table'

export default [
  adminWidgets.fill(async () => {
    const newest = await readIfOpen('/stores', listStores, { limit: 5 })
    return newest && <StoreCard stores={newest.stores} />
  }, 20),

  frameSwitcher.fill(async () => {
    if ((await currentCall()).surface !== 'admin') return null
    const { platforms, platform_id } = await readForFrame(listOwnPlatforms, {})
    return platforms.length > 1 && <PlatformSwitcher platforms={platforms} selected={platform_id} />
  }),
]
