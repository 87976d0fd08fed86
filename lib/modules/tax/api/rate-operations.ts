import { byId, confirmation } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as rates from '../services/rates-across-stores'
import { rateInput, rateList, rateQuery, rateShape } from '../shapes'

/** A super admin edits the rates of all stores, and a store adds its own to those. */
export function rateOperations(surface: 'admin' | 'store') {
  const operation = operationsOf('tax', surface)
  const permission = surface === 'admin' ? 'tax.rates' : 'tax.manage'
  return {
    listTaxRates: operation({
      route: 'GET /tax/rates',
      summary: 'List VAT rates, searched by country',
      permission,
      input: rateQuery,
      output: rateList,
      handler: rates.listRates,
    }),
    setTaxRate: operation({
      route: 'POST /tax/rates',
      summary: 'Add a VAT rate from a date on, or correct the one of that date',
      permission,
      audit: 'tax_rate.set',
      status: 201,
      input: rateInput,
      output: rateShape,
      handler: rates.setRate,
    }),
    deleteTaxRate: operation({
      route: 'DELETE /tax/rates/{id}',
      summary: 'Delete a VAT rate; the one before it then holds',
      permission,
      audit: 'tax_rate.deleted',
      snapshot: (ctx, { id }) => rates.getOwnRate(ctx, id),
      input: byId(),
      output: confirmation(),
      async handler(ctx, { id }) {
        await rates.deleteRate(ctx, id)
        return { message: 'Rate deleted' }
      },
    }),
  }
}
