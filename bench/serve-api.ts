// A benchmark's server: the API as server.ts serves it, without Next, so that nothing has to be built.
// It opens one empty store, and tells the process that forked it how to reach that.
import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { api } from '@/lib/api/app'
import { modules } from '@/lib/generated/modules'
import { settleForwarding } from '@/lib/http/forwarding'
import { freePort, listen } from '@/lib/http/ports'
import { systemContext } from '@/lib/kernel/context'
import { createMerchant, createStore, createUser } from '@/lib/modules/tenancy'
import { migrateAll } from '@/lib/setup/migrate-all'

export interface BenchShop {
  api: string
  storeId: number
  code: string
  /** The owner's. */
  token: string
}

const [code, email, password] = ['bench', 'owner@example.com', randomUUID()]

await migrateAll(process.cwd(), modules)
const ctx = systemContext(modules)
await createUser(ctx, { email, password })
const merchant = await createMerchant(ctx, { name: code, owner_email: email, contact_email: email })
const store = await createStore(ctx, {
  merchant_id: merchant.id,
  name: code,
  store_code: code,
  subdomain: code,
})

const serveApi = getRequestListener(api.fetch, { overrideGlobalObjects: false })
const server = createServer((request, response) => {
  settleForwarding(request)
  void serveApi(request, response)
})
const port = await freePort()
await listen(server, port, '127.0.0.1')

const address = `http://127.0.0.1:${port}/api/v1`
const signedIn = await fetch(`${address}/store/auth/login`, {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ email_or_username: email, password, store_code: code }),
})
const { access_token } = await signedIn.json()
process.send?.({ api: address, storeId: store.id, code, token: access_token } satisfies BenchShop)
process.once('disconnect', () => process.exit())
