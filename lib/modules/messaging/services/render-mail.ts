import { translate } from '@/lib/i18n/translate'
import type { LoggedMail } from '../schema'

type Content = Pick<LoggedMail, 'language' | 'brand' | 'subject' | 'body' | 'action'>

// Mail programs know neither the design tokens nor style sheets, so this file has its own colours, inline.
const [INK, MUTED, LINE, CANVAS] = ['#19191d', '#62626d', '#e4e4e8', '#f4f4f6']
const FONT = `-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif`
const TABLE = 'role="presentation" cellpadding="0" cellspacing="0" border="0"'

const escaped = (text: string) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

const isWebAddress = (address: string | null): address is string => /^https?:\/\//i.test(address ?? '')

const paragraphsOf = (body: string) => body.trim().split(/\s*\n\s*\n\s*/)

const footerOf = ({ language, brand }: Content) =>
  translate(language, `messaging.layout.${brand.replyTo ? 'footer_reply' : 'footer'}`, { name: brand.name })

/** White or black, whichever contrasts more with `#rrggbb`. */
function inkOn(color: string): string {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = Number.parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16) / 255
    return sum + weight * channel ** 2.2
  }, 0)
  return luminance > 0.18 ? '#000000' : '#ffffff'
}

function masthead({ name, logoUrl }: Content['brand']): string {
  return logoUrl
    ? `<img src="${escaped(logoUrl)}" alt="${escaped(name)}" height="40" style="display:block;height:40px;max-width:240px;object-fit:contain;border:0">`
    : escaped(name)
}

function callToAction({ action, language }: Content, link: string | null, accent: string): string {
  if (!action) return ''
  const href = isWebAddress(link) ? ` href="${escaped(link)}"` : ''
  const button = `<table ${TABLE} style="margin:24px 0 16px"><tr><td style="border-radius:8px;background:${accent}">
<a${href} style="display:inline-block;padding:12px 24px;font-weight:600;color:${inkOn(accent)};text-decoration:none">${escaped(action)}</a>
</td></tr></table>`
  if (!isWebAddress(link)) return button
  return `${button}
<p style="margin:24px 0 16px;padding-top:16px;border-top:1px solid ${LINE};font-size:13px;color:${MUTED}">${escaped(translate(language, 'messaging.layout.link_fallback'))}<br>
<a${href} style="color:${MUTED};word-break:break-all">${escaped(link)}</a></p>`
}

/** Without `link`, as in a preview that may not show it, the button leads nowhere. */
export function mailHtml(mail: Content, link: string | null): string {
  const accent = mail.brand.accentColor?.match(/^#[\da-f]{6}$/i)?.[0] ?? INK
  const paragraphs = paragraphsOf(mail.body).map(
    (text) => `<p style="margin:0 0 16px">${escaped(text).replace(/\r?\n/g, '<br>')}</p>`,
  )
  return `<!doctype html>
<html lang="${mail.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light">
<title>${escaped(mail.subject)}</title>
<style>@media (max-width:480px){.card{padding:24px 20px 8px!important}}</style>
</head>
<body style="margin:0;background:${CANVAS}">
<table ${TABLE} width="100%" style="background:${CANVAS}"><tr><td align="center" style="padding:32px 12px">
<!--[if mso]><table ${TABLE} width="560"><tr><td><![endif]-->
<table ${TABLE} width="100%" style="max-width:560px;table-layout:fixed;font:16px/1.55 ${FONT};color:${INK};overflow-wrap:break-word">
<tr><td style="padding:0 4px 16px;font-size:18px;font-weight:700">${masthead(mail.brand)}</td></tr>
<tr><td class="card" style="padding:32px 32px 16px;background:#ffffff;border-top:4px solid ${accent};border-radius:4px 4px 12px 12px">
<h1 style="margin:0 0 16px;font-size:22px;line-height:1.3">${escaped(mail.subject)}</h1>
${paragraphs.join('\n')}
${callToAction(mail, link, accent)}
</td></tr>
<tr><td style="padding:16px 4px 0;font-size:13px;color:${MUTED}">${escaped(footerOf(mail))}</td></tr>
</table>
<!--[if mso]></td></tr></table><![endif]-->
</td></tr></table>
</body>
</html>`
}

export function mailText(mail: Content, link: string | null): string {
  const action = mail.action ? [[mail.action, link].filter(Boolean).join('\n')] : []
  return [...paragraphsOf(mail.body), ...action, `-- \n${footerOf(mail)}`].join('\n\n')
}
