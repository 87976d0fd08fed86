import { MissingNotice } from '@/components/storefront/missing-page'
import { ProblemPage } from '@/components/ui/problem-page'
import { publicCall } from '@/lib/next/current-call'

/** Next sends this along with every page, so it reads nothing. `MissingPage` is the one with suggestions. */
export default async function StorefrontNotFound() {
  return (await publicCall())?.ctx.store ? <MissingNotice /> : <ProblemPage kind="no_store" />
}
