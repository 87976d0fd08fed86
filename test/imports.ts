import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { overrideSettings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { ok } from './client'
import { openStore } from './factories'

export function fileForm(content, fields = {}, name = 'products.csv') {
  const form = new FormData()
  form.set('file', new File([Array.isArray(content) ? content.join('\n') : content], name))
  for (const [field, value] of Object.entries(fields)) form.set(field, String(value))
  return form
}

/** An English store, and short ways to import into it. They run the queue, so the test file needs its own database. */
export async function importingStore(settings = {}) {
  const shop = await openStore({ default_language: 'en', dashboard_language: 'en', ...settings })
  async function outcomeOf(request) {
    const { id } = await ok(request)
    await drainJobs(modules)
    return ok(shop.owner.get(`/imports/${id}`))
  }
  const products = async () => (await ok(shop.owner.get('/products?sort=title'))).products
  return {
    ...shop,
    outcomeOf,
    products,
    upload: (content, fields = {}) => outcomeOf(shop.owner.post('/imports', fileForm(content, fields))),
    product: async (title) => (await products()).find((product) => product.title === title),
  }
}

/** Serves `files` by path on loopback, where Stoa is allowed to fetch. A number is a status. */
export async function serveFiles(files) {
  const asked = []
  const server = createServer(({ url }, response) => {
    asked.push(url)
    const file = files[url] ?? 404
    if (typeof file === 'number') response.writeHead(file).end()
    else response.end(Array.isArray(file) ? file.join('\n') : file)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${server.address().port}`
  overrideSettings({ OUTBOUND_ALLOW_HOSTS: host })
  onTestFinished(() => {
    overrideSettings({ OUTBOUND_ALLOW_HOSTS: '' })
    server.close().closeAllConnections()
  })
  return { url: `http://${host}`, asked }
}
