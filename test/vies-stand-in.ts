import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { config } from '@/lib/modules/tax/config'

export const KNOWN_NUMBER = 'DE123456789'

/** Gives a test file the one route of VIES's REST API, on loopback. `outage` is an error's name, or `stall`. */
export function withVies() {
  const vies = { asked: [], outage: undefined }
  const server = createServer(async (request, response) => {
    const body = await json(request)
    vies.asked.push(body)
    if (vies.outage === 'stall') return
    const valid = request.url === '/check-vat-number' && body.countryCode + body.vatNumber === KNOWN_NUMBER
    const reply = vies.outage
      ? { actionSucceed: false, errorWrappers: [{ error: vies.outage }] }
      : {
          countryCode: body.countryCode,
          vatNumber: body.vatNumber,
          valid,
          requestIdentifier: valid ? 'WAPIAAAA1' : '',
          name: '---',
        }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(reply))
  })
  let before: object
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    before = { ...config() }
    config().VIES_URL = `http://127.0.0.1:${server.address().port}`
  })
  afterEach(() => {
    Object.assign(vies, { asked: [], outage: undefined })
    config().VIES_TIMEOUT_MS = before.VIES_TIMEOUT_MS
  })
  afterAll(() => {
    Object.assign(config(), before)
    server.closeAllConnections()
    server.close()
  })
  return vies
}
