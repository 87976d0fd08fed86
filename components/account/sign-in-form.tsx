import { getTranslations } from 'next-intl/server'
import { Button } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { CHALLENGE_COOKIE } from '@/lib/auth/providers/journey'
import { translate } from '@/lib/i18n/translate'
import { signIn } from '@/lib/next/account-actions'
import { accountOperation, accountPath } from '@/lib/next/account-operations'
import { currentCall } from '@/lib/next/current-call'
import { read, type SearchParams } from '@/lib/next/read'
import { CodeField, FORM, QUIET_LINK, StoreCodeField } from './fields'
import { ProviderIcon } from './provider-icon'
import { SignInSteps } from './sign-in-steps'

/** What a provider's flow can end in. The address names it, so nothing else is put into words. */
const PROBLEMS = [
  'PROVIDER_FAILED',
  'PROVIDER_EMAIL_NOT_VERIFIED',
  'PROVIDER_HAS_NO_ACCOUNT',
  'SIGN_IN_EXPIRED',
  'USER_NOT_ACTIVE',
  'MERCHANT_NOT_ACTIVE',
]

const GOOGLE = { id: 'google', name: 'Google' }

/** The providers' buttons, for a form whose action is `signIn`. */
export async function ProviderButtons() {
  const [call, t] = await Promise.all([currentCall(), getTranslations('account')])
  const { providers } = await read(accountOperation('listProviders')(call), {})
  // On a dashboard the button explains what is missing; a shopper could do nothing about it.
  const offered = providers.length === 0 && call.surface !== 'storefront' ? [GOOGLE] : providers
  if (offered.length === 0) return null
  return (
    <div className="flex flex-col gap-3">
      <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        {t('or')}
      </p>
      {offered.map(({ id, name }) => (
        <Button key={id} type="submit" name="provider" value={id} formNoValidate>
          <ProviderIcon id={id} />
          {t('continue_with', { name })}
        </Button>
      ))}
    </div>
  )
}

interface SignInFormProps {
  searchParams: SearchParams
  /** Left out where the page asks which store. */
  returnTo?: string
}

/** The login form of all four audiences. */
export async function SignInForm({ searchParams, returnTo }: SignInFormProps) {
  const [call, t, { problem, step, done }] = await Promise.all([
    currentCall(),
    getTranslations(),
    searchParams,
  ])
  const isShop = call.surface === 'storefront'
  const notice = PROBLEMS.includes(String(problem)) ? (
    <Notice tone="danger">{translate(call.ctx.language, `errors.${problem}`)}</Notice>
  ) : (
    done === 'password' && <Notice tone="success">{t('account.done.password')}</Notice>
  )
  const first = (
    <>
      {!returnTo && <StoreCodeField />}
      <PlainField
        name="email_or_username"
        type={isShop ? 'email' : 'text'}
        label={t(isShop ? 'common.email' : 'account.email_or_username')}
        autoComplete="username"
        autoCapitalize="none"
      />
      <PlainField
        name="password"
        type="password"
        label={t('common.password')}
        autoComplete="current-password"
      />
      <PlainError shownAt={['store_code', 'email_or_username', 'password']} />
      <SubmitButton className="mt-1">{t('common.sign_in')}</SubmitButton>
      <a href={call.href(accountPath(call, 'forgot-password'))} className={`${QUIET_LINK} -my-1`}>
        {t('account.forgot.link')}
      </a>
      <ProviderButtons />
    </>
  )
  return (
    <PlainForm action={signIn} hidden={{ returnTo }} className={FORM}>
      <SignInSteps
        challenge={step === 'code' ? call.browser.cookie(CHALLENGE_COOKIE) : undefined}
        notice={notice}
        first={first}
        second={
          <>
            <Notice>{t('account.totp.ask')}</Notice>
            <CodeField autoFocus />
            {!isShop && <p className="text-[0.8125rem] text-muted">{t('account.totp.lost')}</p>}
          </>
        }
        secondEnd={
          <>
            <SubmitButton>{t('common.sign_in')}</SubmitButton>
            <a href={call.href(accountPath(call, 'login'))} className={QUIET_LINK}>
              {t('common.cancel')}
            </a>
          </>
        }
      />
    </PlainForm>
  )
}
