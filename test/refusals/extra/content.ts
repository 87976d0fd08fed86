import { ok } from '../../client'

export default async ({ owner, rightful, store }) => {
  const own = await ok(owner.post('/content-pages', { title: 'victim' }))
  const shelf = `/platforms/${store.platform.id}/content-pages/site`
  const ofPlatform = await ok(rightful.admin.post(shelf, { title: 'victim' }))
  return {
    pathValues: {
      '/content-pages': own.key,
      '/platforms/{platform_id}/content-pages': 'site',
      '/platforms/{platform_id}/content-pages/{kind}': ofPlatform.key,
    },
    extras: {
      adminArrangePlatformPages: { keys: [ofPlatform.key] },
      adminCreatePlatformPage: { title: 'fresh' },
      storeArrangeContentPages: { keys: [own.key] },
      storeCreateContentPage: { title: 'fresh' },
    },
  }
}
