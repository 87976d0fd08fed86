import { sql } from 'drizzle-orm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { acrossStores } from '@/db/system'
import { maintenanceMode } from '@/lib/kernel/settings'
import { client, outcome } from '@/test/client'
import { setStoreOpen, withDomainServices } from '@/test/domain-services'
import { openStore } from '@/test/factories'

const { claim, connect } = withDomainServices()

const caddy = client('platform', { host: '127.0.0.1:3000' })

const ask = async (host) => (await caddy.get(`/domains/ask?domain=${encodeURIComponent(host)}`)).status

async function expectAnswer(status, hosts) {
  for (const host of hosts) expect(await ask(host), host).toBe(status)
}

test('only live hosts may get a certificate', async () => {
  const shop = await openStore()
  const [{ domain }, pending] = [await connect(shop), await claim(shop)]
  const subdomain = `${shop.store.subdomain}.localhost`

  await expectAnswer(200, [
    'localhost',
    'admin.localhost',
    'api.localhost',
    'www.localhost',
    subdomain,
    domain,
  ])
  await expectAnswer(200, [`${domain.toUpperCase()}.`])
  await expectAnswer(404, [
    pending.domain,
    `www.${domain}`,
    `www.${subdomain}`,
    'nobody.localhost',
    'www.admin.localhost',
  ])
  await expectAnswer(404, ['127.0.0.1', '[::1]', '*.localhost', 'not a host', `${domain}/path`])

  await setStoreOpen(shop, false)
  await expectAnswer(404, [subdomain, domain])
  await setStoreOpen(shop, true)
  await expectAnswer(200, [subdomain, domain])
  await acrossStores().execute(sql`update merchants set is_active = false where id = ${shop.merchant.id}`)
  await expectAnswer(404, [subdomain, domain])
})

test('neither strangers’ handshakes nor maintenance keep a real host from its certificate', async () => {
  const { domain } = await connect(await openStore())
  await expectAnswer(
    404,
    Array.from({ length: 120 }, (_, index) => `stranger-${index}.example.test`),
  )
  const maintenance = vi.spyOn(maintenanceMode, 'read').mockResolvedValue(true)
  onTestFinished(() => maintenance.mockRestore())

  expect(await outcome(client('storefront', { host: domain }).get('/products'))).toBe('503 MAINTENANCE_MODE')
  expect(await ask(domain)).toBe(200)
})
