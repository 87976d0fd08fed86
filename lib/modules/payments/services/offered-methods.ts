import { translate } from '@/lib/i18n/translate'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { allProvidersOf, providersOf } from '@/lib/kernel/providers'
import { type PaymentGateway, type PaymentInstructions, paymentGateways } from '@/lib/modules/contracts'
import { methodNotAvailable } from '../errors'

export async function offeredMethods(ctx: StoreContext) {
  const gateways = providersOf(ctx, paymentGateways)
  const offered = await Promise.all(gateways.map((gateway) => gateway.isOffered(ctx)))
  return gateways
    .filter((_, index) => offered[index])
    .map(({ code, messages }) => ({
      code,
      name: translate(ctx.language, `${messages}.name`),
      hint: translate(ctx.language, `${messages}.hint`),
    }))
}

export async function chooseGateway(ctx: StoreContext, code: string): Promise<PaymentGateway> {
  const gateway = providersOf(ctx, paymentGateways).find((candidate) => candidate.code === code)
  if (!gateway || !(await gateway.isOffered(ctx))) throw methodNotAvailable({ payment_method: code })
  return gateway
}

export const findGateway = (ctx: Pick<Context, 'modules'>, code: string) =>
  allProvidersOf(ctx, paymentGateways).find((candidate) => candidate.code === code)

/** An order's way of paying, in words. It outlives a gateway that was since removed. */
export function describePayment(
  ctx: Pick<Context, 'modules' | 'language'>,
  code: string,
  instructions: PaymentInstructions,
) {
  const gateway = findGateway(ctx, code)
  const text = (key: string, fallback: string) =>
    gateway ? translate(ctx.language, `${gateway.messages}.${key}`) : fallback
  return {
    name: text('name', code),
    message: text('pending', ''),
    fields: instructions.map(([key, value]) => ({
      key,
      label: text(`fields.${key}`, key),
      value,
    })),
  }
}
