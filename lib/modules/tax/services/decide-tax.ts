import { EU_COUNTRIES } from '@/lib/i18n/countries'
import type { StoreContext } from '@/lib/kernel/context'
import type { TaxTreatment, VatProblem } from '@/lib/modules/contracts'
import type { VatCheck } from './check-vat-number'
import { datedRates, type RateOf, ratesIn } from './dated-rates'
import { getTaxSettings, salesAbroad } from './tax-settings'

interface Supply {
  /** Where the goods go. For a download, where the buyer lives; for a pickup, the store's own country. */
  destination: string
  vatCheck?: VatCheck
  /** The sale's net value at some rates. */
  netAt(rateOf: RateOf): number
}

export interface TaxDecision {
  treatment: TaxTreatment
  /** Whose VAT is charged or, where none is, where the sale goes. */
  country: string
  rateOf: RateOf
  /** Set where the buyer owes no VAT: the rates to take out of prices that include it. */
  liftedRateOf?: RateOf
  vatProblem?: VatProblem
}

/** For VAT, Monaco is part of France. */
const vatArea = (country: string) => (country === 'MC' ? 'FR' : country)

const none: RateOf = () => 0

/** Which VAT a sale carries today, and why. */
export async function decideTax(
  ctx: StoreContext,
  { destination, vatCheck, netAt }: Supply,
): Promise<TaxDecision> {
  const [home, there] = [vatArea(ctx.store.country), vatArea(destination)]
  const [settings, rates] = await Promise.all([getTaxSettings(ctx), datedRates(ctx, [home, there])])
  const own = ratesIn(rates, home)
  if (settings.isSmallBusiness) return { treatment: 'small_business', country: home, rateOf: none }
  if (there === home)
    return { treatment: 'domestic', country: home, rateOf: own, vatProblem: vatCheck && 'not_applicable' }

  const lifted = { country: there, rateOf: none, liftedRateOf: own }
  if (!EU_COUNTRIES.includes(home) || !EU_COUNTRIES.includes(there)) return { treatment: 'export', ...lifted }
  if (vatCheck?.result === 'valid') return { treatment: 'reverse_charge', ...lifted }

  const vatProblem = vatCheck?.result
  // The sale that passes the threshold is the first to take the destination's rates.
  const isOver = async () => {
    const { thisYear, lastYear } = await salesAbroad(ctx)
    return Math.max(lastYear, thisYear + netAt(own)) > settings.ossThreshold
  }
  return settings.alwaysDestination || (await isOver())
    ? { treatment: 'oss', country: there, rateOf: ratesIn(rates, there), vatProblem }
    : { treatment: 'distance', country: home, rateOf: own, vatProblem }
}
