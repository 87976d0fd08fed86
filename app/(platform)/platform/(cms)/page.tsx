import { notFound } from 'next/navigation'
import { PlatformHome } from '@/lib/modules/cms/components/platform-home'
import { currentCall } from '@/lib/next/current-call'

export default async function HomePage() {
  const { platform } = (await currentCall()).ctx
  return platform ? <PlatformHome {...platform} /> : notFound()
}
