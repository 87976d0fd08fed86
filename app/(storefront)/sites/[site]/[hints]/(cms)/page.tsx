import { HomeSections } from '@/lib/modules/cms/components/sections/home-sections'
import { shopSettings } from '@/lib/modules/cms/components/shop-settings'
import { shopMetadata } from '@/lib/next/shop-metadata'

export async function generateMetadata() {
  const { tagline, sections, logo } = (await shopSettings()).theme
  const [image = logo] = sections.flatMap((section) => ('image' in section && section.image) || [])
  return shopMetadata({ path: '/', description: tagline, image })
}

export default async function HomePage() {
  return <HomeSections settings={await shopSettings()} />
}
