import type { DemoSeed } from '@/lib/kernel/demo'
import { listProducts } from '@/lib/modules/catalog'
import { importFile } from '../services/begin-import'
import { publishFeeds } from '../services/marketplace-settings'
import { takeTurn } from '../services/run-import'

/** A supplier's new prices, as a preview that the merchant can look through and carry out. */
export default {
  async activity(ctx) {
    const { products } = await listProducts(ctx, { skip: 0, limit: 6, sort: 'title' })
    const rows = products
      .flatMap(({ variants }) => variants)
      .map(({ sku, price }) => `${sku};${Math.ceil(price * 1.04)},90 €;ja`)
    const file = new Blob([
      ['Artikelnummer;Preis;Palettenware', ...rows, 'ALT-0815;12,90 €;nein'].join('\r\n'),
    ])
    const preview = await importFile(
      ctx,
      file,
      'Preisliste.csv',
      { kind: 'products', dry_run: true },
      { queue: false },
    )
    await takeTurn(ctx, preview, Number.POSITIVE_INFINITY)
    await publishFeeds(ctx, true)
  },
} satisfies DemoSeed
