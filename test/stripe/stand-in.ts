import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import Stripe from 'stripe'
import { type Account, createBooks, type Event, type Session } from './objects'
import { answer, type Call, type Reply, refusal } from './routes'

const [SECRET_KEY, WEBHOOK_SECRET] = ['sk_test_standin', 'whsec_standin']

/** A status fails the call. `stall` never answers, and `lose` does the work and then drops the connection. */
type Fault = number | 'stall' | 'lose' | undefined

/** An event as Stripe posts it. The spacing shows up a receiver that checks anything but the raw body. */
export function signed(event: Event, secret = WEBHOOK_SECRET, timestamp?: number) {
  const payload = JSON.stringify(event, null, 2)
  const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp })
  return {
    method: 'POST',
    body: payload,
    headers: { 'content-type': 'application/json', 'stripe-signature': signature },
  }
}

/**
 * Stripe's API on loopback, with pages to onboard and to pay on. Those pages post their own events; any other is
 * sent by the test, which may thus hold it back, repeat it or change its order.
 */
export async function startStripeStandIn() {
  const books = createBooks()
  const state = {
    calls: [] as Call[],
    refundStatus: 'succeeded',
    fault: undefined as ((call: Call) => Fault) | undefined,
  }
  const remembered = new Map<string, { params: string; reply: Reply }>()

  /** As Stripe does, it keeps the first answer to a key, a failure too. */
  function idempotently(call: Call, work: () => Reply): Reply {
    if (!call.key) return work()
    const first = remembered.get(call.key) ?? {
      params: JSON.stringify(call.params),
      reply: structuredClone(work()),
    }
    remembered.set(call.key, first)
    return first.params === JSON.stringify(call.params) ? first.reply : refusal(400, 'idempotency_key_in_use')
  }

  async function hostedPage(request: IncomingMessage, response: ServerResponse, url: URL) {
    const object = books.find<Session | Account>(url.pathname.split('/')[2])
    const isSession = object.object === 'checkout.session'
    if (request.method === 'GET') {
      const body = isSession
        ? `<h1>${object.amount_total} ${object.currency}</h1><a href="${object.cancel_url}">Back</a>`
        : '<h1>Onboarding</h1>'
      return response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(`${body}<form method="post"><button>Confirm</button></form>`)
    }
    const location = (isSession ? object.success_url : url.searchParams.get('back')) ?? ''
    const event = isSession ? books.pay(object) : books.onboard(object)
    response.writeHead(303, { location }).end()
    await fetch(`http://127.0.0.1:${new URL(location).port}/api/v1/webhooks/stripe`, signed(event))
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? '', origin)
    if (/^\/(pay|onboard)\//.test(url.pathname)) return hostedPage(request, response, url)
    const call: Call = {
      method: request.method ?? '',
      path: url.pathname,
      account: String(request.headers['stripe-account'] ?? ''),
      key: request.headers['idempotency-key'] as string | undefined,
      params: Object.fromEntries([...url.searchParams, ...new URLSearchParams(await text(request))]),
    }
    state.calls.push(call)
    const fault = state.fault?.(call)
    if (fault === 'stall') return
    const work = () =>
      typeof fault === 'number' ? refusal(fault, 'failure') : answer(books, call, { origin, ...state })
    const [status, body] =
      request.headers.authorization === `Bearer ${SECRET_KEY}`
        ? idempotently(call, work)
        : refusal(401, 'api_key_expired')
    if (fault === 'lose') return request.socket.destroy()
    response
      .writeHead(status, {
        'content-type': 'application/json',
        ...(status >= 400 && { 'stripe-should-retry': 'false' }),
      })
      .end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  const origin = `http://localhost:${port}`

  return Object.assign(state, books, {
    variables: { SECRET_KEY, WEBHOOK_SECRET, API_URL: `http://127.0.0.1:${port}` },
    close() {
      server.closeAllConnections()
      return once(server.close(), 'close')
    },
  })
}
