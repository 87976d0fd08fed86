import { titled } from '@/lib/next/page-text'

export { RatesPage as default } from '@/lib/modules/tax/components/rates-page'

export const generateMetadata = titled('tax.menu.tax')
