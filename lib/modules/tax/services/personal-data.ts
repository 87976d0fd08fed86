import { inArray } from 'drizzle-orm'
import type { PersonalData } from '@/lib/modules/contracts'
import { vatChecks } from '../schema'
import { compactVatNumber } from '../vat-numbers'

/** A sole trader's VAT number names them. These rows only save asking VIES again. */
export const vatCheckData: PersonalData = {
  async erase(ctx, { vatNumbers }) {
    await ctx.db
      .delete(vatChecks)
      .where(inArray(vatChecks.number, [...new Set(vatNumbers.map(compactVatNumber))]))
  },
}
