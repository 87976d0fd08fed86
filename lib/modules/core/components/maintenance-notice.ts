import { html, raw } from 'hono/html'
import { letterIcon } from '@/components/ui/logo'
import { translate } from '@/lib/i18n/translate'
import type { Context } from '@/lib/kernel/context'
import { maintenanceMode } from '@/lib/kernel/settings'
import { openPageCall } from '@/lib/next/page-call'
import { safeReturnPath } from '@/lib/routing/links'
import { maintenanceMessage } from '../settings'

const RETRY_SECONDS = '60'

// Only a route handler can answer 503, and it has neither React nor the built stylesheet.
const STYLE = `
  :root { color-scheme: light dark; --ink: light-dark(#19191d, #f2f2f4); --muted: light-dark(#62626d, #a3a3ae);
    --canvas: light-dark(#f6f6f7, #101013); --surface: light-dark(#fff, #19191d); --line: light-dark(#e4e4e8, #2c2c33) }
  * { box-sizing: border-box; margin: 0 }
  body { display: grid; place-items: center; min-height: 100dvh; padding: 2rem 1.25rem 4rem; color: var(--ink);
    background: radial-gradient(60rem 30rem at 50% 0, var(--surface), transparent) var(--canvas);
    font: 1rem/1.6 ui-sans-serif, system-ui, sans-serif; text-align: center; overflow-wrap: anywhere }
  main { width: 100%; max-width: 32rem }
  svg { width: 4.5rem; height: 4.5rem; padding: 1.25rem; border: 1px solid var(--line); border-radius: 50%;
    background: var(--surface); box-shadow: 0 0 0 .625rem color-mix(in srgb, var(--line) 45%, transparent);
    fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round }
  .name { margin-top: 2rem; font-size: .8125rem; font-weight: 600; letter-spacing: .12em; text-transform: uppercase }
  h1 { margin: .5rem 0 1rem; font-size: clamp(1.875rem, 7vw, 2.75rem); font-weight: 600; line-height: 1.1;
    letter-spacing: -.025em; text-wrap: balance }
  p { color: var(--muted); text-wrap: pretty }
  .message { margin-top: 1.75rem; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: .75rem;
    background: var(--surface); color: var(--ink); white-space: pre-line }
  a { display: inline-block; margin: 2rem 0 1rem; padding: .625rem 1.75rem; border-radius: .5rem; font-weight: 500;
    background: var(--ink); color: var(--surface); text-decoration: none; outline-offset: 3px }
  .hint { font-size: .8125rem }`

function noticeDocument({ language, store, platform }: Context, message: string, returnTo: string) {
  const t = (key: string) => translate(language, `core.maintenance.${key}`)
  const name = store?.name ?? platform?.name ?? 'Stoa'
  return html`<!doctype html>
<html lang="${language}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <title>${t('title')} · ${name}</title>
  <link rel="icon" href="${letterIcon(name, '#19191d')}">
  <style>${raw(STYLE)}</style>
</head>
<body>
  <main>
    <svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="10"/><path d="M12 6.500V12l3.500 2.500"/></svg>
    <p class="name">${name}</p>
    <h1>${t('title')}</h1>
    <p>${t('text')}</p>
    ${message && html`<p class="message">${message}</p>`}
    <a href="${returnTo}">${translate(language, 'common.try_again')}</a>
    <p class="hint">${t('hint')}</p>
  </main>
</body>
</html>`
}

/** The route `/maintenance` of every surface but the admin area. Once maintenance is over it leads to `returnTo`. */
export async function serveMaintenanceNotice(request: Request): Promise<Response> {
  const { ctx, href } = await openPageCall(false)
  const returnTo = safeReturnPath(new URL(request.url).searchParams.get('returnTo'), '/', href('/'))
  const headers = { 'cache-control': 'no-store' }
  const seeOther = (location: string) =>
    new Response(null, { status: 303, headers: { ...headers, location } })
  if (!(await maintenanceMode.read(ctx))) return seeOther(returnTo)

  return new Response(String(await noticeDocument(ctx, await maintenanceMessage.read(ctx), returnTo)), {
    status: 503,
    headers: {
      ...headers,
      'content-type': 'text/html; charset=utf-8',
      'retry-after': RETRY_SECONDS,
      refresh: RETRY_SECONDS,
    },
  })
}
