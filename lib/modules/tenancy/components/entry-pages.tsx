import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { CurrentPasswordField, FORM, NewPasswordField } from '@/components/account/fields'
import { ForgotPasswordForm, ResetPasswordForm, VerifyEmailForm } from '@/components/account/link-forms'
import { SignInForm } from '@/components/account/sign-in-form'
import { EntryFrame } from '@/components/shell/entry-frame'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { isSignedIn, signedInUser } from '@/lib/kernel/actors'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { changePassword } from '@/lib/next/account-actions'
import { currentCall } from '@/lib/next/current-call'
import { type PageProps, signedInCall } from '@/lib/next/read'
import { safeReturnPath } from '@/lib/routing/links'
import { findAnyStore } from '../services/find-tenants'

export async function LoginPage({ searchParams }: PageProps) {
  const [call, t] = await Promise.all([currentCall(), getTranslations()])
  const surface = call.surface as Dashboard
  const { actor, store } = call.ctx
  const code = call.route.surface === 'store' ? call.route.code : undefined
  if (code && !store) {
    const closed = (await findAnyStore({ code })) ?? redirect('/store/login')
    return (
      <EntryFrame title={closed.name} text={t('shell.surfaces.store')}>
        <Notice tone="warning">{t('tenancy.stores.closed')}</Notice>
      </EntryFrame>
    )
  }
  const asksForStore = surface === 'store' && !code
  const returnTo = asksForStore ? undefined : safeReturnPath((await searchParams).returnTo, call.href('/'))
  if (isSignedIn(actor) && returnTo) redirect(returnTo)

  return (
    <EntryFrame
      title={(code && store?.name) || t(`shell.surfaces.${surface}`)}
      text={t(`tenancy.login.${surface}`)}
    >
      <SignInForm searchParams={searchParams} returnTo={returnTo} />
    </EntryFrame>
  )
}

/** Where a temporary password is replaced. Anyone else changes theirs on the account page. */
export async function ChangePasswordPage({ searchParams }: PageProps) {
  const [call, t] = await Promise.all([signedInCall({ allowTemporaryPassword: true }), getTranslations()])
  const returnTo = safeReturnPath((await searchParams).returnTo, call.href('/'))
  if (!signedInUser(call.ctx).mustChangePassword) redirect(returnTo)
  return (
    <EntryFrame title={t('account.reset.title')} text={t('tenancy.password.required')}>
      <PlainForm action={changePassword} hidden={{ returnTo }} className={FORM}>
        <CurrentPasswordField label={t('tenancy.password.temporary')} />
        <NewPasswordField />
        <PlainError shownAt={['current_password', 'new_password']} />
        <SubmitButton className="mt-1">{t('account.save_password')}</SubmitButton>
      </PlainForm>
    </EntryFrame>
  )
}

async function LinkPage({ kind, children }: { kind: 'forgot' | 'reset' | 'verify'; children: ReactNode }) {
  const t = await getTranslations(`account.${kind}`)
  return (
    <EntryFrame title={t('title')} text={t('text')}>
      {children}
    </EntryFrame>
  )
}

export const ForgotPasswordPage = () => (
  <LinkPage kind="forgot">
    <ForgotPasswordForm />
  </LinkPage>
)

export const ResetPasswordPage = ({ searchParams }: PageProps) => (
  <LinkPage kind="reset">
    <ResetPasswordForm searchParams={searchParams} />
  </LinkPage>
)

export const VerifyEmailPage = ({ searchParams }: PageProps) => (
  <LinkPage kind="verify">
    <VerifyEmailForm searchParams={searchParams} />
  </LinkPage>
)
