import { getTranslations } from 'next-intl/server'
import { accountFrame } from '@/lib/modules/contracts'
import { getProfile } from '@/lib/modules/customers/api/storefront'
import { AddressForm } from '@/lib/modules/customers/components/shop/address-form'
import { titled } from '@/lib/next/page-text'
import { read, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.account.addresses.add')

export default async function NewAddressPage() {
  const [{ ctx }, { first_name, last_name, phone }, t] = await Promise.all([
    shop(),
    read(getProfile, {}),
    getTranslations('customers.account.addresses'),
  ])
  const children = <AddressForm known={{ first_name, last_name, phone, country: ctx.store.country }} />
  return (
    <StorefrontSlot slot={accountFrame} props={{ path: '/account/addresses', title: t('add'), children }} />
  )
}
