import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

const ACCOUNT = { VERCEL_TOKEN: 'stand-in-token', VERCEL_PROJECT_ID: 'prj_stoa', VERCEL_TEAM_ID: 'team_stoa' }

const refusal = (status, code, message) => [status, { error: { code, message } }]

/** The four project-domain routes of Vercel's REST API, on loopback. */
export async function startVercelStandIn() {
  const state = {
    /** The project's domains, each with whether it is verified. */
    domains: new Map(),
    /** Domains of another Vercel account, which need Vercel's own challenge. Deleting one meets it. */
    challenged: new Set(),
    /** Domains that another project has. */
    taken: new Set(),
    /** Runs before each reply. A status makes the request fail with it, and `hang up` drops the connection. */
    intercept: undefined,
  }

  function found(name) {
    const verified = state.domains.get(name)
    const challenge = {
      type: 'TXT',
      domain: `_vercel.${name}`,
      value: `vc-domain-verify=${name}`,
      reason: 'pending',
    }
    return [
      200,
      {
        name,
        projectId: ACCOUNT.VERCEL_PROJECT_ID,
        verified,
        ...(!verified && { verification: [challenge] }),
      },
    ]
  }

  function add(name) {
    if (state.domains.has(name)) return refusal(400, 'bad_request', 'The project has this domain.')
    if (state.taken.has(name))
      return refusal(409, 'domain_already_in_use', 'Another project has this domain.')
    state.domains.set(name, !state.challenged.has(name))
    return found(name)
  }

  function reply({ method, url, headers }, body) {
    const { pathname, searchParams } = new URL(url, 'http://stand-in.invalid')
    const [, version, , project, , name, step] = pathname.split('/')
    const isOurs =
      headers.authorization === `Bearer ${ACCOUNT.VERCEL_TOKEN}` &&
      project === ACCOUNT.VERCEL_PROJECT_ID &&
      searchParams.get('teamId') === ACCOUNT.VERCEL_TEAM_ID
    if (!isOurs) return refusal(403, 'forbidden', 'Not allowed.')
    if (version === 'v10' && method === 'POST' && !name) return add(JSON.parse(body).name)
    if (version !== 'v9' || !state.domains.has(name)) return refusal(404, 'not_found', 'No such domain.')
    if (method === 'DELETE') {
      state.domains.delete(name)
      return [200, {}]
    }
    if (method === 'POST' && step === 'verify') {
      if (state.challenged.has(name)) return refusal(400, 'missing_txt_record', 'The TXT record is missing.')
      state.domains.set(name, true)
    }
    return found(name)
  }

  const server = createServer(async (request, response) => {
    const body = await text(request)
    const failure = await state.intercept?.(request)
    if (failure === 'hang up') return request.socket.destroy()
    const [status, json] = failure
      ? refusal(failure, 'failure', 'The stand-in is failing.')
      : reply(request, body)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return Object.assign(state, {
    variables: { ...ACCOUNT, VERCEL_API_URL: `http://127.0.0.1:${server.address().port}` },
    close: () => once(server.close(), 'close'),
  })
}
