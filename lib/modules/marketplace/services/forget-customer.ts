import { and, eq, notInArray } from 'drizzle-orm'
import type { PersonalData } from '@/lib/modules/contracts'
import { imports } from '../schema'
import { UNFINISHED } from '../shapes'

/** Any file of customers may name the person, in its samples and issues too. The nightly purge deletes the files. */
export const customerImports: PersonalData = {
  async erase(ctx) {
    await ctx.db
      .delete(imports)
      .where(and(eq(imports.kind, 'customers'), notInArray(imports.status, [...UNFINISHED])))
  },
}
