import { getTranslations } from 'next-intl/server'
import { accountFrame } from '@/lib/modules/contracts'
import { getAddress } from '@/lib/modules/customers/api/storefront'
import { AddressForm } from '@/lib/modules/customers/components/shop/address-form'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.account.addresses.edit')

export default async function AddressPage({ params }: PageProps<'id'>) {
  const [address, t] = await Promise.all([
    read(getAddress, { id: Number((await params).id) }),
    getTranslations('customers.account.addresses'),
  ])
  const children = <AddressForm known={address} />
  return (
    <StorefrontSlot slot={accountFrame} props={{ path: '/account/addresses', title: t('edit'), children }} />
  )
}
