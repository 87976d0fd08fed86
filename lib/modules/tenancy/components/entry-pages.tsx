import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { EntryFrame } from '@/components/shell/entry-frame'
import { PlainError, PlainField, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { isSignedIn, signedInUser } from '@/lib/kernel/actors'
import type { Dashboard } from '@/lib/kernel/surfaces'
import type { FormAction } from '@/lib/next/action-result'
import { currentCall } from '@/lib/next/current-call'
import { type PageProps, signedInCall } from '@/lib/next/read'
import { safeReturnPath } from '@/lib/routing/links'
import * as actions from '../actions'

const ACTIONS = {
  admin: { login: actions.adminLogin, changePassword: actions.adminChangePassword },
  merchant: { login: actions.merchantLogin, changePassword: actions.merchantChangePassword },
  store: { login: actions.storeLogin, changePassword: actions.storeChangePassword },
} as Record<Dashboard, Record<'login' | 'changePassword', FormAction>>

export async function LoginPage({ searchParams }: PageProps) {
  const [call, t] = await Promise.all([currentCall(), getTranslations()])
  const surface = call.surface as Dashboard
  const { actor, store } = call.ctx
  const returnTo = safeReturnPath((await searchParams).returnTo, call.href('/'))
  const namesStore = call.route.surface === 'store' && call.route.code !== undefined && store !== null
  const asksForStore = surface === 'store' && !namesStore
  if (asksForStore && call.href('/') !== '/store') redirect('/store/login')
  if (isSignedIn(actor) && !asksForStore) redirect(returnTo)

  return (
    <EntryFrame
      title={namesStore ? store.name : t(`shell.surfaces.${surface}`)}
      text={t(`tenancy.login.${surface}`)}
    >
      <PlainForm
        action={ACTIONS[surface].login}
        hidden={{ returnTo: asksForStore ? undefined : returnTo }}
        className="flex flex-col gap-4"
      >
        {asksForStore && (
          <PlainField name="store_code" label={t('tenancy.fields.store_code')} autoCapitalize="none" />
        )}
        <PlainField
          name="email_or_username"
          label={t('tenancy.login.name')}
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
        <SubmitButton className="mt-2">{t('common.sign_in')}</SubmitButton>
      </PlainForm>
    </EntryFrame>
  )
}

export async function ChangePasswordPage({ searchParams }: PageProps) {
  const [call, t] = await Promise.all([signedInCall({ allowTemporaryPassword: true }), getTranslations()])
  const { mustChangePassword } = signedInUser(call.ctx)
  const returnTo = safeReturnPath((await searchParams).returnTo, call.href('/'))
  return (
    <EntryFrame
      title={t('tenancy.password.title')}
      text={t(mustChangePassword ? 'tenancy.password.required' : 'tenancy.password.voluntary')}
    >
      <PlainForm
        action={ACTIONS[call.surface as Dashboard].changePassword}
        hidden={{ returnTo }}
        className="flex flex-col gap-4"
      >
        <PlainField
          name="current_password"
          type="password"
          label={t(mustChangePassword ? 'tenancy.password.temporary' : 'tenancy.password.current')}
          autoComplete="current-password"
        />
        <PlainField
          name="new_password"
          type="password"
          label={t('tenancy.password.new')}
          hint={t('common.password_hint')}
          autoComplete="new-password"
          minLength={8}
        />
        <PlainError shownAt={['current_password', 'new_password']} />
        <SubmitButton className="mt-2">{t('tenancy.password.save')}</SubmitButton>
        {!mustChangePassword && (
          <a href={returnTo} className="self-center text-sm text-muted hover:text-ink">
            {t('common.cancel')}
          </a>
        )}
      </PlainForm>
    </EntryFrame>
  )
}
