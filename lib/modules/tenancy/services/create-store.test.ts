import { expect, test } from 'vitest'
import { addVerifiedDomain } from '@/lib/modules/domains'
import { client, ok, outcome, problems } from '@/test/client'
import { newPlatform, openStore, superAdmin, unique } from '@/test/factories'

async function withMerchant() {
  const [admin, email, code] = [await superAdmin(), `${unique('owner')}@example.com`, unique('shop')]
  const merchant = await ok(
    admin.post('/merchants', {
      name: 'Weis & Co',
      owner_email: ` ${email.toUpperCase()} `,
      contact_email: email,
    }),
  )
  return {
    admin,
    email,
    merchant,
    store: { merchant_id: merchant.id, name: 'Shop', store_code: code, subdomain: code },
  }
}

test('a new owner’s temporary password is shown once, signs in, and must be changed', async () => {
  const { admin, email, merchant } = await withMerchant()
  const session = await ok(
    client('merchant').post('/auth/login', {
      email_or_username: email,
      password: merchant.temporary_password,
    }),
  )

  expect(session).toMatchObject({ must_change_password: true, user: { id: merchant.owner_user_id } })
  expect(await ok(admin.get(`/merchants/${merchant.id}`))).not.toHaveProperty('temporary_password')
})

test('an owner who has an account keeps it, and their password', async () => {
  const { admin, email, merchant } = await withMerchant()
  const second = await ok(
    admin.post('/merchants', { name: 'Second', owner_email: email, contact_email: email }),
  )
  expect(second).toMatchObject({ owner_user_id: merchant.owner_user_id, temporary_password: null })
})

test('a new store is in Luxembourg, in euros and in French, under its code in lower case', async () => {
  const { admin, store } = await withMerchant()
  const created = await admin.post('/stores', { ...store, store_code: store.store_code.toUpperCase() })
  expect(created.status).toBe(201)
  expect(created.body).toMatchObject({
    store_code: store.store_code,
    country: 'LU',
    currency: 'EUR',
    prices_include_tax: true,
    default_language: 'fr',
    storefront_languages: ['fr', 'de', 'en'],
    storefront_url: `http://${store.subdomain}.localhost`,
  })
})

test('a store’s names must be free, well formed and not reserved', async () => {
  const { admin, store } = await withMerchant()
  await ok(admin.post('/stores', store))
  expect(await outcome(admin.post('/stores', { ...store, subdomain: unique('other') }))).toBe(
    '409 STORE_ALREADY_EXISTS',
  )
  expect(await outcome(admin.post('/stores', { ...store, store_code: unique('other') }))).toBe(
    '409 STORE_ALREADY_EXISTS',
  )
  expect(await outcome(admin.post('/stores', { ...store, merchant_id: 2 ** 50 }))).toBe(
    '404 MERCHANT_NOT_FOUND',
  )
  const odd = {
    store_code: 'a_b',
    subdomain: 'WWW',
    currency: 'EUX',
    country: 'Atlantis',
    time_zone: 'Mars/Base',
  }
  expect(await problems(admin.post('/stores', { ...store, ...odd }))).toEqual({
    store_code: 'store_code',
    subdomain: 'reserved',
    currency: 'currency',
    country: 'country',
    time_zone: 'time_zone',
  })
})

test('a change touches only the fields that it is given', async () => {
  const { admin, merchant } = await withMerchant()
  await ok(admin.put(`/merchants/${merchant.id}`, { website: 'https://weis.example', tax_number: 'LU1' }))
  const changed = await ok(admin.put(`/merchants/${merchant.id}`, { tax_number: '' }))
  expect(changed).toMatchObject({ name: 'Weis & Co', website: 'https://weis.example', tax_number: null })
})

test('switching a module off closes it and those that need it, on that platform only, and loses nothing', async () => {
  const [admin, platform] = [await superAdmin(), await newPlatform()]
  const [shop, elsewhere] = [await openStore({ platform_id: platform.id }), await openStore()]
  await shop.addProduct()
  const toggle = (code, enabled) => admin.put(`/platforms/${platform.id}/modules/${code}`, { enabled })
  const off = ({ modules }) => modules.filter(({ enabled }) => !enabled).map(({ code }) => code)

  expect(off(await ok(toggle('catalog', false)))).toEqual([
    'catalog',
    'cart',
    'promotions',
    'checkout',
    'downloads',
    'favorites',
    'marketplace',
  ])
  expect(await outcome(shop.owner.get('/products'))).toBe('403 MODULE_DISABLED')
  expect(await outcome(shop.guest().get('/cart/some-session'))).toBe('403 MODULE_DISABLED')
  expect((await ok(shop.guest().get('/settings/public'))).links).toEqual([])
  expect(await outcome(elsewhere.owner.get('/products'))).toBe('200')

  expect(off(await ok(toggle('checkout', true)))).toEqual(['downloads', 'favorites', 'marketplace'])
  expect((await ok(shop.owner.get('/products'))).total).toBe(1)
  expect(await outcome(toggle('tenancy', false))).toBe('400 MODULE_ALWAYS_ON')
})

test('a custom domain serves its store, and no other store can take it', async () => {
  const [shop, rival] = [await openStore(), await openStore()]
  const host = `${unique('bücher')}.example`
  const domain = await addVerifiedDomain(shop.ctx, host)

  expect((await ok(client('storefront', { host: `${domain}:8443` }).get('/settings/public'))).store_id).toBe(
    shop.store.id,
  )
  await expect(addVerifiedDomain(rival.ctx, host.toUpperCase())).rejects.toThrow('DOMAIN_ALREADY_EXISTS')
  await expect(addVerifiedDomain(rival.ctx, 'admin.localhost')).rejects.toThrow('VALIDATION_ERROR')
})

test('a store keeps its feed addresses', async () => {
  const { admin, store } = await withMerchant()
  const feed = { letzshop_csv_url_fr: 'https://example.com/fr.csv' }
  const { id } = await ok(admin.post('/stores', { ...store, ...feed }))
  const change = (letzshop_csv_url_de) => admin.put(`/stores/${id}`, { letzshop_csv_url_de })

  expect(await problems(change('de.csv'))).toEqual({ letzshop_csv_url_de: 'url' })
  expect(await ok(change('https://example.com/de.csv'))).toMatchObject({
    ...feed,
    letzshop_csv_url_de: 'https://example.com/de.csv',
    letzshop_csv_url_en: null,
  })
})
