import { get } from 'node:http'
import { text } from 'node:stream/consumers'

/** Asks the test's server for `host/path`, following no redirect. */
export async function ask({ port }, address, headers = {}) {
  const [host] = address.split('/')
  const options = {
    host: '127.0.0.1',
    port,
    path: address.slice(host.length),
    headers: { host: `${host}:${port}`, ...headers },
  }
  const response = await new Promise((resolve, reject) => get(options, resolve).on('error', reject))
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}
