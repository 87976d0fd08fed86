import { asc, eq } from 'drizzle-orm'
import { onViolation } from '@/db/queries'
import { inLanguage, LANGUAGES, type Translations } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { toDecimal, toMinor } from '@/lib/money/amounts'
import { methodNotFound, zoneNotFound } from '../errors'
import { shippingMethods } from '../schema'
import type { MethodChanges, MethodView } from '../shapes'

type Method = typeof shippingMethods.$inferSelect

function present(ctx: StoreContext, method: Method): MethodView {
  const { currency } = ctx.store
  const texts = LANGUAGES.map((code) => [
    code,
    { name: method.name[code] ?? null, description: method.description[code] ?? null },
  ])
  return {
    id: method.id,
    zone_id: method.zoneId,
    kind: method.kind,
    name: inLanguage(method.name, ctx) ?? '',
    translations: Object.fromEntries(texts),
    price: toDecimal(method.price, currency),
    weight_rates: method.weightRates.map(({ upToGrams, price }) => ({
      up_to_grams: upToGrams,
      price: toDecimal(price, currency),
    })),
    free_over: method.freeOver === null ? null : toDecimal(method.freeOver, currency),
    currency,
    is_active: method.isActive,
  }
}

function found([method]: Method[]): Method {
  if (!method) throw methodNotFound()
  return method
}

const findMethod = async (ctx: StoreContext, id: number) =>
  found(await ctx.db.select().from(shippingMethods).where(eq(shippingMethods.id, id)))

export const getMethod = async (ctx: StoreContext, id: number) => present(ctx, await findMethod(ctx, id))

export const listMethods = async (ctx: StoreContext) =>
  (await ctx.db.select().from(shippingMethods).orderBy(asc(shippingMethods.id))).map((method) =>
    present(ctx, method),
  )

function textsOf(
  field: 'name' | 'description',
  { translations }: MethodChanges,
  before?: Method,
): Translations<string> {
  const texts = LANGUAGES.map((code) => {
    const given = translations?.[code]?.[field]
    return [code, given === undefined ? before?.[field][code] : given]
  })
  return Object.fromEntries(texts.filter(([, text]) => text))
}

function weightRatesOf(
  ctx: StoreContext,
  rates: NonNullable<MethodChanges['weight_rates']>,
): Method['weightRates'] {
  const repeated = rates.findIndex((rate, at) =>
    rates.slice(0, at).some((other) => other.up_to_grams === rate.up_to_grams),
  )
  if (repeated >= 0) throw invalidField(`weight_rates.${repeated}.up_to_grams`, 'repeated')
  return rates
    .map(({ up_to_grams, price }, at) => ({
      upToGrams: up_to_grams,
      price: toMinor(price, ctx.store.currency, `weight_rates.${at}.price`),
    }))
    .sort((a, b) => a.upToGrams - b.upToGrams)
}

/** Creates a method or, given its id, changes it. */
export async function saveMethod(
  ctx: StoreContext,
  changes: MethodChanges,
  id?: number,
): Promise<MethodView> {
  const before = id ? await findMethod(ctx, id) : undefined
  const { currency, defaultLanguage } = ctx.store
  const { price, free_over, weight_rates } = changes
  const values = {
    zoneId: changes.zone_id,
    kind: changes.kind ?? before?.kind ?? 'flat',
    name: { ...textsOf('name', changes, before), ...(changes.name && { [defaultLanguage]: changes.name }) },
    description: textsOf('description', changes, before),
    price: price && toMinor(price, currency, 'price'),
    weightRates: weight_rates ? weightRatesOf(ctx, weight_rates) : (before?.weightRates ?? []),
    freeOver: free_over && toMinor(free_over, currency, 'free_over'),
    isActive: changes.is_active,
    updatedAt: ctx.now(),
  }
  if (Object.keys(values.name).length === 0)
    throw invalidField(changes.translations ? `translations.${defaultLanguage}.name` : 'name', 'missing')
  if (values.kind === 'weight' && values.weightRates.length === 0)
    throw invalidField('weight_rates', 'too_few', { minimum: 1 })
  if (values.kind === 'flat' && !before && price === undefined) throw invalidField('price', 'missing')
  const write = id
    ? ctx.db.update(shippingMethods).set(values).where(eq(shippingMethods.id, id)).returning()
    : ctx.db.insert(shippingMethods).values(values).returning()
  return present(ctx, found(await onViolation(write, { shipping_methods_zone_id_fk: zoneNotFound })))
}

export const deleteMethod = async (ctx: StoreContext, id: number) =>
  found(await ctx.db.delete(shippingMethods).where(eq(shippingMethods.id, id)).returning())
