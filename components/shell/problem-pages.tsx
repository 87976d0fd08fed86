import { getTranslations } from 'next-intl/server'
import { ButtonLink } from '@/components/ui/button'
import { ProblemPage } from '@/components/ui/problem-page'
import { renderingCall } from '@/lib/next/current-call'

async function WithWayHome({ kind }: { kind: 'not_found' | 'forbidden' }) {
  const [call, t] = await Promise.all([renderingCall(), getTranslations('common')])
  return (
    <ProblemPage kind={kind}>
      <ButtonLink href={call.href('/')} variant="primary" size="wide">
        {t('back_home')}
      </ButtonLink>
    </ProblemPage>
  )
}

export const NotFoundPage = () => <WithWayHome kind="not_found" />

export const ForbiddenPage = () => <WithWayHome kind="forbidden" />
