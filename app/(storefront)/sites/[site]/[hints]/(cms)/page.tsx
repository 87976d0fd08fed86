import { Hero } from '@/lib/modules/cms/components/hero'
import { shopSettings } from '@/lib/modules/cms/components/shop-settings'
import { homeSections } from '@/lib/modules/contracts'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export default async function HomePage() {
  return (
    <>
      <Hero settings={await shopSettings()} />
      <StorefrontSlot slot={homeSections} props={{}} />
    </>
  )
}
