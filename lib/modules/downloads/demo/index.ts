import sharp from 'sharp'
import { type DemoSeed, inFourLanguages } from '@/lib/kernel/demo'
import { createProduct } from '@/lib/modules/catalog'
import { addImage } from '@/lib/modules/cms'
import { addProductFile } from '../services/product-files'

const TITLE = inFourLanguages(
  'Print-at-home poster|Affiche à imprimer|Poster zum Ausdrucken|Poster fir auszedrécken',
)

const POSTER =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 210 297"><path fill="#f3ece0" d="M0 0h210v297H0z"/><circle cx="105" cy="120" r="62" fill="#d9482b"/><path fill="#1d3557" d="M0 200h210v97H0z"/></svg>'

export default {
  async store(ctx) {
    if (ctx.store.code !== 'nord') return
    const image = await addImage(ctx, {
      bytes: await sharp(Buffer.from(POSTER), { density: 300 }).png().toBuffer(),
      fileName: 'poster.png',
      kind: 'product',
    })
    const { id } = await createProduct(
      { ...ctx, now: () => new Date(ctx.now().getTime() - 95 * 86_400_000) },
      {
        title: TITLE[ctx.store.defaultLanguage],
        translations: Object.fromEntries(Object.entries(TITLE).map(([code, title]) => [code, { title }])),
        price: 9,
        is_digital: true,
        image_ids: [image.id],
      },
    )
    await addProductFile(ctx, id, new File([POSTER], 'poster.svg'))
  },
} satisfies DemoSeed
