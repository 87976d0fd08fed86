import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { OAuth2Server } from 'oauth2-mock-server'

// Both stand-ins take whoever a cookie of theirs describes as signed in, and refuse when there is none.

export const personCookie = (claims) => ({
  name: 'person',
  value: Buffer.from(JSON.stringify(claims)).toString('base64url'),
})

function personIn(cookies = '') {
  const [, value] = /\bperson=([\w-]+)/.exec(cookies) ?? []
  return value && JSON.parse(Buffer.from(value, 'base64url').toString())
}

export async function startOpenIdServer() {
  const [server, people] = [new OAuth2Server(), new Map()]
  await server.issuer.keys.generate('RS256')
  await server.start(0, '127.0.0.1')
  server.issuer.url = `http://localhost:${server.address().port}`
  server.service.on('beforeAuthorizeRedirect', ({ url }, request) => {
    const person = personIn(request.headers.cookie)
    if (person) return people.set(url.searchParams.get('code'), person)
    url.searchParams.delete('code')
    url.searchParams.set('error', 'access_denied')
  })
  server.service.on('beforeTokenSigning', ({ payload }, request) =>
    Object.assign(payload, people.get(request.body.code)),
  )
  return { issuer: server.issuer.url, close: () => server.stop() }
}

/** The three addresses of Facebook's manual login flow. */
export async function startFacebookStandIn({ id, secret }) {
  const people = new Map()
  const app = new Hono()
    .get('/dialog/oauth', (c) => {
      const [code, back] = [randomUUID(), new URL(c.req.query('redirect_uri'))]
      people.set(code, personIn(c.req.header('cookie')))
      back.search = new URLSearchParams({ code, state: c.req.query('state') }).toString()
      return c.redirect(back.href)
    })
    .post('/oauth/access_token', async (c) => {
      const { client_id, client_secret, code } = await c.req.parseBody()
      if (client_id !== id || client_secret !== secret)
        return c.json({ error: { type: 'OAuthException', code: 1 } }, 400)
      return c.json({ access_token: code, token_type: 'bearer', expires_in: 5_183_944 })
    })
    .get('/me', (c) => c.json(people.get(c.req.header('authorization').replace('Bearer ', ''))))
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false })
  await once(server, 'listening')
  return { issuer: `http://127.0.0.1:${server.address().port}`, close: () => server.close() }
}
