import { IncomingMessage, type RequestListener, type ServerResponse } from 'node:http'
import { LANGUAGE_COOKIE } from '@/lib/i18n/languages'
import { resolveLanguage } from '@/lib/i18n/resolve-language'
import { forStore, systemContext } from '@/lib/kernel/context'
import { providersOf } from '@/lib/kernel/providers'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { maintenanceMode } from '@/lib/kernel/settings'
import type { Store } from '@/lib/kernel/tenants'
import { findSiteStore } from '@/lib/operations/open-call'
import type { Site } from '@/lib/routing/resolve-route'
import { boundedMap } from './bounded-map'
import { tagsOf, watchChanges } from './changes'
import { pageFaultCount } from './page-faults'
import type { PublicRequest } from './public-pages'
import { type RecordedReply, recordReply, sendRecorded } from './record-reply'
import { NOT_KEPT, publicRequestOf, settleReply } from './settle-reply'
import { timedChanges } from './timed-changes'

/** Bounds the harm of a table whose changes nothing announces. */
const MAX_AGE_MS = 10 * 60 * 1000

const CACHEABLE_STATUSES = [200, 301, 404]

const SITES_KEPT = 10_000

/** What an entry takes beside its key and its bodies. */
const OVERHEAD_BYTES = 2000

/** The only headers that a cached page is rendered from, all part of its key. The last five are Next's router's. */
const PASSED = [
  'x-forwarded-host',
  'x-forwarded-proto',
  'rsc',
  'next-router-state-tree',
  'next-router-prefetch',
  'next-router-segment-prefetch',
  'next-url',
]

/** A store as it is between two changes. Its pages are good for as long as it is. */
interface Edition {
  store: Store
  tags: string[]
  mark: number
  expiresAt: number
}

/** The same request by nobody in particular. */
function anonymous(request: IncomingMessage, { hints }: PublicRequest): IncomingMessage {
  const copy = new IncomingMessage(request.socket)
  const passed = [...PASSED, 'host', 'x-request-id'].filter((name) => request.headers[name])
  const headers = {
    ...Object.fromEntries(passed.map((name) => [name, String(request.headers[name])])),
    'user-agent': 'Stoa',
    'accept-language': hints.accepted?.join() ?? '',
    ...(hints.cookie && { cookie: `${LANGUAGE_COOKIE}=${hints.cookie}` }),
  }
  const { url, httpVersion, httpVersionMajor, httpVersionMinor } = request
  Object.assign(copy, { method: 'GET', url, headers, rawHeaders: Object.entries(headers).flat() })
  Object.assign(copy, { httpVersion, httpVersionMajor, httpVersionMinor, complete: true })
  copy.push(null)
  return copy
}

/** Stands in front of `render`, and keeps its replies for the storefronts' public pages in `limitBytes` of memory. */
export function createPageCache(modules: ModuleRegistry, render: RequestListener, limitBytes: number) {
  const [base, changes] = [systemContext(modules), watchChanges()]
  const editions = boundedMap<Edition>(SITES_KEPT, () => 1)
  const pages = boundedMap<{ edition: Edition; reply: RecordedReply }>(
    limitBytes,
    ({ reply }, key) => reply.br.length + reply.gzip.length + key.length + OVERHEAD_BYTES,
  )
  const underWay = new Map<string, { edition: Edition; reply: Promise<RecordedReply> }>()

  const isCurrent = ({ mark, tags, expiresAt }: Edition) =>
    base.now().getTime() < expiresAt && !changes.changedSince(mark, tags)

  async function editionOf(site: Site): Promise<Edition | undefined> {
    if (limitBytes === 0 || (await maintenanceMode.read(base))) return undefined
    const [key, mark] = [JSON.stringify(site), await changes.catchUp()]
    const known = editions.get(key)
    if (known && isCurrent(known)) return known
    const store = await findSiteStore(modules, site)
    if (!store) return undefined
    const ctx = forStore(base, store)
    const times = await Promise.all(providersOf(ctx, timedChanges).map((next) => next(ctx)))
    const expiresAt = Math.min(
      ctx.now().getTime() + MAX_AGE_MS,
      ...times.flatMap((time) => time?.getTime() ?? []),
    )
    // Visitors who arrive together must share one edition, to share one rendering.
    const meanwhile = editions.get(key)
    if (meanwhile && isCurrent(meanwhile)) return meanwhile
    const edition = { store, tags: tagsOf(store), mark, expiresAt }
    editions.set(key, edition)
    return edition
  }

  async function renderAndKeep(
    key: string,
    edition: Edition,
    request: IncomingMessage,
    asked: PublicRequest,
  ) {
    const faults = pageFaultCount()
    const languageFor = (hints: object) => resolveLanguage('storefront', hints, edition.store)
    const isShared = asked.isShared || languageFor(asked.hints) === languageFor({})
    const reply = await recordReply(anonymous(request, asked), (copy, response) => {
      settleReply(copy, response, { ...asked, isShared })
      render(copy, response)
    })
    const isSound = CACHEABLE_STATUSES.includes(reply.status) && faults === pageFaultCount()
    if (!isSound || reply.headers['set-cookie'] || (await maintenanceMode.read(base)))
      reply.headers['cache-control'] = NOT_KEPT
    else if (isCurrent(edition)) pages.set(key, { edition, reply })
    return reply
  }

  async function findReply(request: IncomingMessage, asked: PublicRequest) {
    const edition = await editionOf(asked.route.site)
    if (!edition) return undefined
    const key = JSON.stringify([
      edition.store.id,
      request.url,
      asked.hints,
      PASSED.map((name) => request.headers[name]),
    ])
    const kept = pages.get(key)
    if (kept?.edition === edition) return { reply: kept.reply, outcome: 'hit' }

    let rendering = underWay.get(key)
    if (rendering?.edition !== edition) {
      const reply = renderAndKeep(key, edition, request, asked).finally(() => {
        if (underWay.get(key)?.reply === reply) underWay.delete(key)
      })
      rendering = { edition, reply }
      underWay.set(key, rendering)
    }
    return { reply: await rendering.reply, outcome: 'miss' }
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const asked = publicRequestOf(request)
    const found =
      asked &&
      (await findReply(request, asked).catch((error: unknown) =>
        base.log.error({ error }, 'page cache failed'),
      ))
    if (found) return sendRecorded(found.reply, request.headers, response.setHeader('x-cache', found.outcome))
    settleReply(request, response, asked)
    render(request, response)
  }

  return { serve, noteWrite: changes.noteWrite }
}
