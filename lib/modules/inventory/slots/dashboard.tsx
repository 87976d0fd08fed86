import { productPanels } from '@/lib/modules/contracts'
import { currentCall } from '@/lib/next/current-call'
import { read, readIfAllowed } from '@/lib/next/read'
import * as admin from '../api/admin'
import * as store from '../api/store'
import { ProductStock } from '../components/product-stock'

const LATEST = 5

export default [
  productPanels.fill(async ({ productId }) => {
    const isAdmin = (await currentCall()).surface === 'admin'
    const stock = await readIfAllowed((isAdmin ? admin : store).getProductInventory, { id: productId })
    if (!stock?.locations[0]) return null
    const latest = { product_id: productId, limit: LATEST }
    const { movements } = await (isAdmin
      ? read(admin.listStockMovements, { ...latest, store_id: stock.locations[0].store_id })
      : read(store.listStockMovements, latest))
    return <ProductStock levels={stock.locations} movements={movements} />
  }),
]
