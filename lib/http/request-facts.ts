/** What the headers say about where a request came from, once `settleForwarding` or Vercel has vouched for them. */
export function requestFacts(headers: Headers) {
  const host = headers.get('x-forwarded-host') ?? headers.get('host') ?? ''
  return {
    host,
    port: /:\d+$/.exec(host)?.[0] ?? '',
    secure: headers.get('x-forwarded-proto') === 'https',
    address: headers.get('x-forwarded-for')?.split(',')[0]?.trim() || 'unknown',
    requestId: headers.get('x-request-id') ?? headers.get('x-vercel-id') ?? crypto.randomUUID(),
  }
}

/** Whether a page of this very host sent the request. A sibling subdomain is another merchant's, so it does not count. */
export function isSameOrigin(headers: Headers): boolean {
  const origin = headers.get('origin')
  if (!origin) return headers.get('sec-fetch-site') === 'same-origin'
  return URL.canParse(origin) && new URL(origin).host === requestFacts(headers).host.toLowerCase()
}
