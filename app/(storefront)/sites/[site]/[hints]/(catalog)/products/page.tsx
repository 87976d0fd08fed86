import { listingMetadata } from '@/lib/modules/catalog/components/shop/listing-metadata'
import { ProductListing } from '@/lib/modules/catalog/components/shop/product-listing'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = ({ searchParams }: PageProps) => listingMetadata(searchParams)

export default function ProductsPage({ searchParams }: PageProps) {
  return <ProductListing searchParams={searchParams} />
}
