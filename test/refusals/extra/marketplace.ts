import { ok } from '../../client'
import { fileForm } from '../../imports'

export default async ({ owner }) => {
  const { id } = await ok(
    owner.post('/imports', fileForm(['title,price', 'victim,1'], { dry_run: true }, 'victim.csv')),
  )
  const address = { url: 'https://shop.invalid/products.csv' }
  return {
    pathValues: { '/imports': id },
    extras: { storeImportAddress: address, adminImportAddress: address },
  }
}
