import { useDashboard } from '@/components/shell/dashboard-context'
import type { MerchantView } from '../shapes/merchants'
import type { StoreView } from '../shapes/stores'
import type { UserView } from '../shapes/users'

/** The searches behind the admin area's pickers. */
export function useSearches() {
  const { api } = useDashboard()
  const query = (text: string) => `limit=10&sort=name&search=${encodeURIComponent(text)}`
  return {
    async merchants(text: string) {
      const { merchants } = await api<{ merchants: MerchantView[] }>(`/merchants?${query(text)}`)
      return merchants.map(({ id, name, owner_email }) => ({ id, label: name, detail: owner_email }))
    },
    async users(text: string) {
      const { users } = await api<{ users: UserView[] }>(`/users?is_active=true&${query(text)}`)
      return users.map(({ id, name, email }) => ({ id, label: name, detail: email }))
    },
    storesOf: (merchantId: number) => async (text: string) => {
      const { stores } = await api<{ stores: StoreView[] }>(
        `/stores?merchant_id=${merchantId}&${query(text)}`,
      )
      return stores.map(({ id, name, store_code }) => ({ id, label: name, detail: store_code }))
    },
  }
}
