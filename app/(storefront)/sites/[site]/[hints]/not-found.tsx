import { NotFoundPage } from '@/components/shell/problem-pages'
import { ProblemPage } from '@/components/ui/problem-page'
import { publicCall } from '@/lib/next/current-call'

export default async function StorefrontNotFound() {
  return (await publicCall())?.ctx.store ? <NotFoundPage /> : <ProblemPage kind="no_store" />
}
