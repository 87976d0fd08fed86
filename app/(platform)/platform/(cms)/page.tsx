import { PlatformHome } from '@/lib/modules/cms/components/platform-home'
import { currentSite, siteMetadata } from '@/lib/modules/cms/components/site/current-site'

export async function generateMetadata() {
  const { texts } = await currentSite()
  return siteMetadata('/', texts.meta_title, texts.meta_description)
}

export default async function HomePage() {
  return <PlatformHome site={await currentSite()} />
}
