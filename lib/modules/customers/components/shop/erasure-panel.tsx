import { useTranslations } from 'next-intl'
import { CurrentPasswordField } from '@/components/account/fields'
import { Panel } from '@/components/account/shop-parts'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { eraseAccount, logout } from '../../actions'
import { PlainCheckbox } from './plain-choices'

interface ErasureProps {
  obstacle: string | null
  needs: 'password' | 'sign_in' | null
  /** This page's own address, to come back to after signing in again. */
  here: string
}

function NextStep({ obstacle, needs, here }: ErasureProps) {
  const t = useTranslations('customers.account.privacy')
  if (obstacle) return <Notice tone="warning">{obstacle}</Notice>
  if (needs === 'sign_in') {
    return (
      <PlainForm action={logout} hidden={{ returnTo: here }} className="flex flex-col items-start gap-4">
        <p>{t('sign_in_first')}</p>
        <PlainError />
        <SubmitButton variant="secondary" size="wide">
          {t('sign_in_again')}
        </SubmitButton>
      </PlainForm>
    )
  }
  return (
    <PlainForm action={eraseAccount} className="flex max-w-md flex-col gap-4">
      {needs === 'password' && <CurrentPasswordField />}
      <PlainCheckbox name="confirm" label={t('confirm')} required />
      <PlainError shownAt={['current_password', 'confirm']} />
      <SubmitButton variant="danger" size="wide" className="self-start">
        {t('erase')}
      </SubmitButton>
    </PlainForm>
  )
}

export function ErasurePanel(props: ErasureProps) {
  const t = useTranslations('customers.account.privacy')
  return (
    <Panel title={t('erase_title')}>
      <dl className="grid grid-cols-1 gap-x-8 gap-y-4 sm:grid-cols-2">
        {(['goes', 'stays'] as const).map((fate) => (
          <div key={fate}>
            <dt className="font-medium">{t(fate)}</dt>
            <dd className="mt-1 text-muted">{t(`${fate}_text`)}</dd>
          </div>
        ))}
      </dl>
      <p className="text-muted">{t('save_first')}</p>
      <div className="border-t pt-5">
        <NextStep {...props} />
      </div>
    </Panel>
  )
}
