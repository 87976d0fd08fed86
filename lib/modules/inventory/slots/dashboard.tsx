import { productPanels } from '@/lib/modules/contracts'
import { readIfAllowed } from '@/lib/next/read'
import { getProductInventory } from '../api/store'
import { ProductStock } from '../components/stock-table'

export default [
  productPanels.fill(async ({ productId }) => {
    const stock = await readIfAllowed(getProductInventory, { id: productId })
    return stock && stock.locations.length > 0 && <ProductStock levels={stock.locations} />
  }),
]
