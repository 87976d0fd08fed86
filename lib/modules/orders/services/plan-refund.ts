import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { sum, toDecimal, toMinor } from '@/lib/money/amounts'
import { grossOfUnits, refundedTaxes, spreadOver } from '@/lib/money/price-refund'
import { cannotRefundThatMany, refundTooLarge } from '../errors'
import { type Order, type OrderItem, orderRefunds, type RefundLine } from '../schema'
import type { RefundInput, Units } from '../shapes'
import { shippingGross } from './as-sale'
import { type Chosen, chooseUnits, itemsOf, unrefunded } from './order-lines'

export interface RefundPlan {
  items: OrderItem[]
  chosen: Chosen[]
  lines: RefundLine[]
  amount: number
}

/** Each line, and last the shipping, less what earlier refunds took. */
async function whatIsLeft(ctx: StoreContext, order: Order) {
  const items = await itemsOf(ctx, order.id)
  const earlier = (
    await ctx.db.select().from(orderRefunds).where(eq(orderRefunds.orderId, order.id))
  ).flatMap(({ lines }) => lines)
  const shipping = {
    id: null,
    taxRate: order.shippingTaxRate,
    gross: shippingGross(order),
    tax: order.shippingTax,
  }
  const parts = [...items, shipping].map(({ id, taxRate, gross, tax }) => {
    const own = earlier.filter((line) => line.orderItemId === id)
    return {
      orderItemId: id,
      taxRate,
      gross: gross - sum(own.map((line) => line.gross)),
      tax: tax - sum(own.map((line) => line.tax)),
    }
  })
  function plan(grosses: number[], chosen: Chosen[]): RefundPlan {
    const taxes = refundedTaxes(parts, grosses)
    const lines = parts.map((part, at) => ({
      ...part,
      quantity: chosen.find(({ item }) => item.id === part.orderItemId)?.quantity ?? 0,
      gross: grosses[at] ?? 0,
      tax: taxes[at] ?? 0,
    }))
    return {
      items,
      chosen,
      lines: lines.filter(({ quantity, gross }) => quantity + gross > 0),
      amount: sum(grosses),
    }
  }
  return { items, parts, plan }
}

function worthOf(part: Omit<RefundLine, 'quantity'>, chosen: Chosen[]): number {
  const own = chosen.find(({ item }) => item.id === part.orderItemId)
  return own ? grossOfUnits(part, own.quantity, unrefunded(own.item)) : 0
}

const tooLarge = ({ paidTotal, refundedTotal, currency }: Order) =>
  refundTooLarge({ refundable_amount: toDecimal(paidTotal - refundedTotal, currency), currency })

/** With `awaited`, the amount is all that those units bring back, and comes off their lines if they are worth it. */
export async function planAmount(
  ctx: StoreContext,
  order: Order,
  amount: number,
  awaited: Units = [],
): Promise<RefundPlan> {
  if (amount > order.paidTotal - order.refundedTotal) throw tooLarge(order)
  const { items, parts, plan } = await whatIsLeft(ctx, order)
  const chosen = items.flatMap((item) => {
    const quantity = Math.min(
      awaited.find((line) => line.order_item_id === item.id)?.quantity ?? 0,
      unrefunded(item),
    )
    return quantity > 0 ? { item, quantity } : []
  })
  const worth = parts.map((part) => ({ ...part, gross: worthOf(part, chosen) }))
  return plan(spreadOver(amount <= sum(worth.map(({ gross }) => gross)) ? worth : parts, amount), chosen)
}

/** With no units named, all that are left. */
export async function planUnits(
  ctx: StoreContext,
  order: Order,
  { items: asked, shipping }: RefundInput,
): Promise<RefundPlan> {
  const { items, parts, plan } = await whatIsLeft(ctx, order)
  const chosen = chooseUnits(items, asked, unrefunded, cannotRefundThatMany)
  // Downloads that the shopper keeps have no shipping.
  const goods = items.filter((item) => !item.isDigital)
  const isLast = goods.every(
    (item) => unrefunded(item) === (chosen.find((line) => line.item === item)?.quantity ?? 0),
  )
  const withShipping = shipping ?? (isLast && (!asked || chosen.some(({ item }) => !item.isDigital)))
  const grosses = parts.map((part) =>
    part.orderItemId === null ? (withShipping ? part.gross : 0) : worthOf(part, chosen),
  )
  return plan(grosses, chosen)
}

/** What a refund would return, line by line. It writes nothing. */
export async function planRefund(
  ctx: StoreContext,
  order: Order,
  input: RefundInput,
  awaited?: Units,
): Promise<RefundPlan> {
  const { amount, items = [], shipping } = input
  const hasLines = items.length > 0 || shipping === true
  if (amount === undefined ? !hasLines : hasLines)
    throw invalidField(amount === undefined ? 'items' : 'amount', 'lines_or_amount')
  if (amount === 0) throw invalidField('amount', 'too_small', { minimum: toDecimal(1, order.currency) })
  const plan = await (amount
    ? planAmount(ctx, order, toMinor(amount, order.currency, 'amount'), awaited)
    : planUnits(ctx, order, { items, shipping }))
  if (plan.lines.length === 0) throw invalidField('items', 'lines_or_amount')
  return plan
}
