import { getImageTotals } from '@/lib/modules/cms/api/admin'
import { ImageUpkeep } from '@/lib/modules/cms/components/image-upkeep'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('cms.menu.images')

export default async function ImagesPage() {
  return <ImageUpkeep initial={await read(getImageTotals, {})} />
}
