import type { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { distanceSales } from '@/lib/modules/contracts'
import { getStore, setPricesIncludeTax } from '@/lib/modules/tenancy'
import { currencyDigits, sum, toDecimal, toMinor } from '@/lib/money/amounts'
import { taxSettings } from '../schema'
import type { settingsChanges, TaxSettingsView } from '../shapes'

/** 10,000 euros. States with another currency converted it once, at the rate of 5 December 2017. */
const OSS_THRESHOLDS: Record<string, number> = {
  CZK: 256_530,
  DKK: 74_415,
  HUF: 3_100_000,
  PLN: 42_000,
  RON: 46_337,
  SEK: 99_680,
}

export async function getTaxSettings(ctx: StoreContext) {
  const [row] = await ctx.db.select().from(taxSettings)
  return {
    vatNumber: row?.vatNumber ?? null,
    isSmallBusiness: row?.isSmallBusiness ?? false,
    alwaysDestination: row?.alwaysDestination ?? false,
    ossThreshold:
      row?.ossThreshold ??
      (OSS_THRESHOLDS[ctx.store.currency] ?? 10_000) * 10 ** currencyDigits(ctx.store.currency),
  }
}

export async function salesAbroad(ctx: StoreContext) {
  const figures = await Promise.all(allProvidersOf(ctx, distanceSales).map((read) => read(ctx)))
  return {
    thisYear: sum(figures.map((each) => each.thisYear)),
    lastYear: sum(figures.map((each) => each.lastYear)),
  }
}

export async function describeTaxSettings(ctx: StoreContext): Promise<TaxSettingsView> {
  // The store is read again, as the context's copy is from before a change.
  const [settings, sales, store] = await Promise.all([
    getTaxSettings(ctx),
    salesAbroad(ctx),
    getStore(ctx, ctx.store.id),
  ])
  const { currency } = ctx.store
  return {
    vat_number: settings.vatNumber,
    prices_include_tax: store.prices_include_tax,
    is_small_business: settings.isSmallBusiness,
    always_destination: settings.alwaysDestination,
    oss_threshold: toDecimal(settings.ossThreshold, currency),
    currency,
    distance_sales: {
      this_year: toDecimal(sales.thisYear, currency),
      last_year: toDecimal(sales.lastYear, currency),
    },
  }
}

export async function saveTaxSettings(ctx: StoreContext, changes: z.output<typeof settingsChanges>) {
  if (changes.prices_include_tax !== undefined)
    await setPricesIncludeTax(ctx, ctx.store.id, changes.prices_include_tax)
  const threshold = changes.oss_threshold
  const values = {
    vatNumber: changes.vat_number,
    isSmallBusiness: changes.is_small_business,
    alwaysDestination: changes.always_destination,
    ossThreshold:
      threshold === undefined ? undefined : toMinor(threshold, ctx.store.currency, 'oss_threshold'),
    updatedAt: ctx.now(),
  }
  await ctx.db
    .insert(taxSettings)
    .values(values)
    .onConflictDoUpdate({ target: taxSettings.storeId, set: values })
  return describeTaxSettings(ctx)
}
