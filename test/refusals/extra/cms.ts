import { ok } from '../../client'
import { picture, uploadForm } from '../../factories'

export default async ({ owner }) => {
  const { image } = await ok(owner.post('/images/upload', uploadForm(await picture(50, 20).png().toBuffer())))
  await ok(owner.put(`/images/${image.id}`, { alt_texts: { en: 'victim' } }))
  return { pathValues: { '/images': image.id } }
}
