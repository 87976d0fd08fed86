import type { Context } from '@/lib/kernel/context'
import { smtpConfig } from '../config'
import { mailFromAddress, smtpUrl } from '../settings'
import { parseSmtpUrl } from '../smtp-url'

/** Empty while no server is set up. */
export const mailServerUrl = async (ctx: Context) => smtpConfig().SMTP_URL ?? (await smtpUrl.read(ctx))

export const hasMailServer = async (ctx: Context) => (await mailServerUrl(ctx)) !== ''

export const senderAddress = async (ctx: Context) =>
  (await mailFromAddress.read(ctx)) || `no-reply@${new URL(ctx.origin).hostname}`

/** `SMTP_URL` is checked at start, so only the setting can be malformed. */
export async function mailServerState(ctx: Context): Promise<'none' | 'set_up' | 'malformed'> {
  const url = await mailServerUrl(ctx)
  if (!url) return 'none'
  return parseSmtpUrl(url) ? 'set_up' : 'malformed'
}
