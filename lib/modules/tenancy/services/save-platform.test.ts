import { expect, onTestFinished, test } from 'vitest'
import { overrideSettings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { isClosedPage } from '@/lib/kernel/menus'
import { ok, outcome, problems } from '@/test/client'
import {
  newPlatform,
  openStore,
  picture,
  platformAdmin,
  superAdmin,
  unique,
  uploadForm,
} from '@/test/factories'

test('a platform is branded, and takes one of the configured domains, which its stores then use', async () => {
  const [admin, code] = [await superAdmin(), unique('brand')]
  const domain = `${code}.example.test`
  overrideSettings({ PLATFORM_DOMAINS: domain })
  onTestFinished(() => overrideSettings({ PLATFORM_DOMAINS: '' }))
  const create = (values) => admin.post('/platforms', { code, name: 'Brand', ...values })

  expect(await problems(create({ domain: 'other.example.test' }))).toEqual({ domain: 'platform_domain' })
  expect(await problems(create({ accent_color: 'red;}' }))).toEqual({ accent_color: 'color' })
  expect(await problems(create({ accent_color: '#ffee00' }))).toEqual({ accent_color: 'color_too_light' })
  const { id } = await ok(create({ domain: domain.toUpperCase(), accent_color: '#0f6b4f' }))
  expect(await outcome(create({}))).toBe('409 PLATFORM_ALREADY_EXISTS')
  expect(await outcome(create({ code: unique('other'), domain }))).toBe('409 PLATFORM_ALREADY_EXISTS')
  expect((await ok(admin.get('/platforms'))).free_domains).toEqual([])

  const { owner, store } = await openStore({ platform_id: id })
  expect((await ok(owner.get('/settings'))).storefront_url).toBe(`http://${store.code}.${domain}`)
  expect(await outcome(admin.delete(`/platforms/${id}`))).toBe('400 PLATFORM_IN_USE')
  expect(await outcome(admin.delete(`/platforms/${(await newPlatform()).id}`))).toBe('200')
})

test('no store takes a platform’s host as its subdomain, or a time zone that the database lacks', async () => {
  const [admin, { store, owner }] = [await superAdmin(), await openStore()]
  overrideSettings({ PLATFORM_DOMAINS: 'market.localhost' })
  onTestFinished(() => overrideSettings({ PLATFORM_DOMAINS: '' }))
  expect(await problems(admin.put(`/stores/${store.id}`, { subdomain: 'market' }))).toEqual({
    subdomain: 'reserved',
  })
  expect(await problems(owner.put('/settings', { time_zone: 'BET' }))).toEqual({ time_zone: 'time_zone' })
  expect(await ok(owner.put('/settings', { time_zone: 'Asia/Tokyo' }))).not.toHaveProperty(
    'letzshop_csv_url_fr',
  )
})

test('a platform that has a merchant cannot be deleted, even with no store', async () => {
  const [admin, { id }, email] = [await superAdmin(), await newPlatform(), `${unique('owner')}@example.com`]
  await ok(
    admin.post('/merchants', { name: 'Early', owner_email: email, contact_email: email, platform_id: id }),
  )
  expect(await outcome(admin.delete(`/platforms/${id}`))).toBe('400 PLATFORM_IN_USE')
})

test('a logo is re-encoded, and anything that is no picture is refused', async () => {
  const [admin, path] = [await superAdmin(), `/platforms/${(await newPlatform()).id}/logo`]
  expect(await outcome(admin.post(path, uploadForm('<svg onload="x()"/>')))).toBe('415 UNSUPPORTED_IMAGE')
  expect((await ok(admin.post(path, uploadForm(await picture().png().toBuffer())))).logo_url).toMatch(
    /^\/uploads\/platforms\/.+\.webp$/,
  )
  expect((await ok(admin.delete(path))).logo_url).toBeNull()
})

test('a module’s settings are typed, hold on that platform alone, and do not switch it', async () => {
  const [admin, platform] = [await superAdmin(), await newPlatform()]
  const configure = (settings) => admin.put(`/platforms/${platform.id}/modules/cart`, { settings })
  expect(await problems(configure({ max_lines: 0 }))).toEqual({ 'settings.max_lines': 'too_small' })
  expect(await problems(configure({ colour: 'red' }))).toEqual({
    'settings.colour': 'unknown_module_setting',
  })
  const cart = (await ok(configure({ max_lines: 1 }))).modules.find(({ code }) => code === 'cart')
  expect(cart).toMatchObject({ enabled: true, settings: [{ key: 'max_lines', value: 1, default: 100 }] })

  async function secondLine(shop) {
    const add = async () =>
      outcome(shop.guest().post('/cart/one-session/items', { product_id: (await shop.addProduct()).id }))
    return [await add(), await add()][1]
  }
  expect(await secondLine(await openStore({ platform_id: platform.id }))).toBe('400 CART_FULL')
  expect(await secondLine(await openStore())).toBe('200')
})

test('a platform orders and hides menu items, and a hidden one closes its pages', async () => {
  const [admin, { id }] = [await superAdmin(), await newPlatform()]
  const arrange = (layout) => admin.put(`/platforms/${id}/menus/store`, layout)
  expect(await problems(arrange({ hidden: ['core.home'] }))).toEqual({ hidden: 'fixed_menu_item' })
  expect(await problems(arrange({ order: ['tenancy.merchants'] }))).toEqual({ order: 'unknown_menu_item' })

  const { items } = await ok(
    arrange({ order: ['customers.customers', 'orders.orders'], hidden: ['catalog.products'] }),
  )
  expect(items.filter(({ group }) => group === 'sales').map((item) => item.id)).toEqual([
    'customers.customers',
    'orders.orders',
    'invoices.invoices',
    'promotions.vouchers',
  ])

  // Saving the menu while the module is off must not bring its item back.
  await ok(admin.put(`/platforms/${id}/modules/catalog`, { enabled: false }))
  await ok(arrange({ hidden: [] }))
  await ok(admin.put(`/platforms/${id}/modules/catalog`, { enabled: true }))
  const platform = await modules.ports.tenants.findPlatform({ id })
  const closed = ['/products', '/products/7', '/products-report', '/orders', ''].filter((path) =>
    isClosedPage({ modules, platform }, 'store', path),
  )
  expect(closed).toEqual(['/products', '/products/7'])
})

test('an admin tidies their own menu, within what the platform shows', async () => {
  const { id } = await newPlatform()
  const [admin, colleague] = [await platformAdmin([id]), await platformAdmin([id])]
  await ok(admin.put(`/platforms/${id}/menus/admin`, { hidden: ['tenancy.users'] }))
  await ok(admin.put('/menu', { order: ['tenancy.stores'], hidden: ['tenancy.merchants'] }))

  const shown = async (caller) =>
    (await ok(caller.get('/menu'))).items
      .filter(({ id, hidden }) => id.startsWith('tenancy') && !hidden)
      .map(({ label }) => label)
  expect(await shown(admin)).toEqual(['Stores', 'Platforms', 'Store roles'])
  expect(await shown(colleague)).toEqual(['Merchants', 'Stores', 'Platforms', 'Store roles'])
})
