import type { StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'

/** When a store's pages next change without a write, as when a sale begins. */
export const timedChanges = defineProviderPoint<(ctx: StoreContext) => Promise<Date | null>>('timed-changes')
