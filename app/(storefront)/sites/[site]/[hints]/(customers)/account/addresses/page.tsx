import { MapPin, Plus } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { NothingYet } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { accountFrame } from '@/lib/modules/contracts'
import { listAddresses } from '@/lib/modules/customers/api/storefront'
import { AddressCard } from '@/lib/modules/customers/components/shop/address-card'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.account.addresses.title')

const DONE = ['saved', 'default', 'deleted'] as const

export default async function AddressesPage({ searchParams }: PageProps) {
  const [{ addresses }, t, query] = await Promise.all([
    read(listAddresses, {}),
    getTranslations('customers.account.addresses'),
    searchParams,
  ])
  const done = DONE.find((name) => name === query.done)
  const add = (
    <ShopLink to="/account/addresses/new" className={buttonClasses({ variant: 'primary' })}>
      <Plus />
      {t('add')}
    </ShopLink>
  )
  const children = (
    <>
      {done && <Notice tone="success">{t(`done.${done}`)}</Notice>}
      {addresses.length === 0 ? (
        <NothingYet icon={<MapPin />} title={t('empty')} text={t('empty_text')} action={add} />
      ) : (
        <ul className="grid grid-cols-1 gap-5 sm:grid-cols-2">
          {addresses.map((address) => (
            <AddressCard key={address.id} address={address} />
          ))}
        </ul>
      )}
    </>
  )
  const aside = addresses.length > 0 && add
  return (
    <StorefrontSlot
      slot={accountFrame}
      props={{ path: '/account/addresses', title: t('title'), aside, children }}
    />
  )
}
