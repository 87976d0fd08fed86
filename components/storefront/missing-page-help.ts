import { defineSlot } from '@/lib/kernel/slots'

/** Ways on from a shop's 404 page. `words` are those of the address that was asked for. */
export const missingPageHelp = defineSlot<{ words: string }>('storefront.missing-page-help')
