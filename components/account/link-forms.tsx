import { getTranslations } from 'next-intl/server'
import { buttonClasses } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, PlainForm, SubmitButton, UntilDone } from '@/components/ui/plain-form'
import { findAccountToReset } from '@/lib/auth/change-password'
import { realmOf } from '@/lib/auth/realm'
import { translate } from '@/lib/i18n/translate'
import { signedInPerson } from '@/lib/kernel/actors'
import type { Audience } from '@/lib/kernel/surfaces'
import { forgotPassword, resetPassword, verifyEmail } from '@/lib/next/account-actions'
import { accountPath } from '@/lib/next/account-operations'
import { currentCall } from '@/lib/next/current-call'
import { type PageProps, signedInCall } from '@/lib/next/read'
import { FORM, NewPasswordField, QUIET_LINK, StoreCodeField } from './fields'

// The forms that ask for a mailed link, and those that the links open. Opening one changes nothing, as mail scanners do.

export const tokenIn = async (searchParams: PageProps['searchParams']) =>
  String((await searchParams).token ?? '')

export async function ForgotPasswordForm() {
  const [call, t] = await Promise.all([currentCall(), getTranslations()])
  const sendsMail = await call.ctx.modules.ports.mail.isConfigured(call.ctx)
  const storeCode = call.surface === 'store' ? call.ctx.store?.code : undefined
  const asksForStore = call.route.surface === 'store' && !call.route.code
  return (
    <PlainForm
      action={forgotPassword}
      hidden={{ store_code: asksForStore ? undefined : storeCode }}
      className={FORM}
    >
      <UntilDone done={t('account.forgot.sent')}>
        {asksForStore && <StoreCodeField />}
        <PlainField name="email" type="email" label={t('common.email')} autoComplete="email" />
        <PlainError shownAt={['email', 'store_code']} />
        <SubmitButton className="mt-1">{t('account.forgot.submit')}</SubmitButton>
      </UntilDone>
      {!sendsMail && <Notice tone="neutral">{t('account.no_mail')}</Notice>}
      <a href={call.href(accountPath(call, 'login'))} className={QUIET_LINK}>
        {t('account.back_to_sign_in')}
      </a>
    </PlainForm>
  )
}

export async function ResetPasswordForm({ searchParams }: Pick<PageProps, 'searchParams'>) {
  const [call, t, token] = await Promise.all([currentCall(), getTranslations(), tokenIn(searchParams)])
  const { ctx } = call
  const account = await findAccountToReset(ctx, realmOf(ctx, call.surface as Audience), token)
  if (!account) {
    return (
      <div className={FORM}>
        <Notice tone="warning">{translate(ctx.language, 'errors.LINK_NOT_VALID')}</Notice>
        <a
          href={call.href(accountPath(call, 'forgot-password'))}
          className={buttonClasses({ variant: 'primary' })}
        >
          {t('account.reset.again')}
        </a>
      </div>
    )
  }
  return (
    <PlainForm action={resetPassword} hidden={{ token }} className={FORM}>
      <PlainField
        name="email"
        label={t('common.email')}
        defaultValue={account.email}
        autoComplete="username"
        readOnly
      />
      <NewPasswordField />
      <PlainError shownAt={['new_password']} />
      <SubmitButton className="mt-1">{t('account.save_password')}</SubmitButton>
    </PlainForm>
  )
}

export async function VerifyEmailForm({ searchParams }: Pick<PageProps, 'searchParams'>) {
  const [call, t, token] = await Promise.all([
    signedInCall(),
    getTranslations('account'),
    tokenIn(searchParams),
  ])
  return (
    <PlainForm action={verifyEmail} hidden={{ token }} className={FORM}>
      <p className="text-center text-sm text-muted wrap-anywhere">
        {t('signed_in_as', { email: signedInPerson(call.ctx).email })}
      </p>
      <PlainError />
      <SubmitButton>{t('verify.submit')}</SubmitButton>
      <a href={call.href('/')} className={QUIET_LINK}>
        {t('not_now')}
      </a>
    </PlainForm>
  )
}
