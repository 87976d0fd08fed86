import { notFound } from 'next/navigation'
import { NotFoundPage } from '@/components/shell/problem-pages'
import { answerAsMissing } from '@/lib/http/reply-status'
import { currentCall } from '@/lib/next/current-call'

export default async function UnknownPage() {
  // So that it is rendered for each request.
  await currentCall()
  return answerAsMissing() ? <NotFoundPage /> : notFound()
}
