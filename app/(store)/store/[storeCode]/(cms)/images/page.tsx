import { listImages } from '@/lib/modules/cms/api/store'
import { MediaLibrary } from '@/lib/modules/cms/components/media-library'
import { imageConfig } from '@/lib/modules/cms/config'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('cms.menu.images')

export default async function ImagesPage({ searchParams }: PageProps) {
  return (
    <MediaLibrary initial={await readList(listImages, searchParams)} limitMb={imageConfig().MAX_SIZE_MB} />
  )
}
