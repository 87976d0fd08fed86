import { MissingPage } from '@/components/storefront/missing-page'
import { shop } from '@/lib/next/read'

export { missingMetadata as generateMetadata } from '@/components/storefront/missing-page'

export default async function UnknownPage({ params }: { params: Promise<{ unknown: string[] }> }) {
  const [{ unknown }] = await Promise.all([params, shop()])
  return <MissingPage slug={unknown.at(-1)} />
}
