import type { Context } from '@/lib/kernel/context'
import { smtpConfig } from '../config'
import { mailFromAddress, smtpUrl } from '../settings'

/** Empty while no server is set up. */
export const mailServerUrl = async (ctx: Context) => smtpConfig().URL ?? (await smtpUrl.read(ctx))

export const hasMailServer = async (ctx: Context) => (await mailServerUrl(ctx)) !== ''

export const senderAddress = async (ctx: Context) =>
  (await mailFromAddress.read(ctx)) || `no-reply@${new URL(ctx.origin).hostname}`
