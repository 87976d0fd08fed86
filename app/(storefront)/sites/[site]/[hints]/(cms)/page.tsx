import { Hero } from '@/lib/modules/cms/components/hero'
import { shopSettings } from '@/lib/modules/cms/components/shop-settings'
import { homeSections } from '@/lib/modules/contracts'
import { shopMetadata } from '@/lib/next/shop-metadata'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export async function generateMetadata() {
  const { theme } = await shopSettings()
  return shopMetadata({ path: '/', description: theme.tagline, image: theme.hero_image })
}

export default async function HomePage() {
  return (
    <>
      <Hero settings={await shopSettings()} />
      <StorefrontSlot slot={homeSections} props={{}} />
    </>
  )
}
