import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { startDnsServer } from '@/test/dns-server'
import { scratchFolder } from './processes'

const readZone = () => JSON.parse(readFileSync(process.env.STOA_TEST_ZONE, 'utf8'))

/** Every server that the tests start inherits these variables, so none asks the real DNS or the real Vercel. */
export async function serveDnsZone(cleanups) {
  const folder = scratchFolder()
  // The tests run in other processes, so the zone is a file.
  process.env.STOA_TEST_ZONE = path.join(folder, 'zone.json')
  writeFileSync(process.env.STOA_TEST_ZONE, '{}')
  const server = await startDnsServer(readZone)
  cleanups.push(() => rmSync(folder, { recursive: true }), server.close)
  Object.assign(process.env, { DOMAINS_DNS_SERVERS: server.address, DOMAINS_VERCEL_TOKEN: '' })
}

export function addToZone(names) {
  const file = process.env.STOA_TEST_ZONE
  writeFileSync(`${file}.new`, JSON.stringify({ ...readZone(), ...names }))
  renameSync(`${file}.new`, file)
}
