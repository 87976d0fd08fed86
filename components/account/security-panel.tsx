import { LockKeyhole, Mail, ShieldCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { getTranslations } from 'next-intl/server'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, SubmitButton } from '@/components/ui/plain-form'
import type { SecurityView } from '@/lib/auth/shapes'
import * as actions from '@/lib/next/account-actions'
import { accountOperation, securityPath } from '@/lib/next/account-operations'
import { read, type SearchParams, signedInCall } from '@/lib/next/read'
import { CodeField, CurrentPasswordField, NewPasswordField } from './fields'
import { ProviderIcon } from './provider-icon'
import { SessionList } from './session-list'
import { OneClick, SettingRow, Step } from './setting-row'
import { RecoveryCodes, TotpSetupSteps } from './totp-steps'

const DONE = ['password', 'link', 'email', 'totp_on', 'totp_off', 'codes', 'unlinked', 'signed_out'] as const

function Submit({ label, danger }: { label: string; danger?: boolean }) {
  return (
    <>
      <PlainError shownAt={['email', 'current_password', 'new_password', 'totp_code']} />
      <SubmitButton variant={danger ? 'danger' : 'primary'} className="self-start">
        {label}
      </SubmitButton>
    </>
  )
}

function EmailRow({ email, email_verified, has_password }: SecurityView) {
  const t = useTranslations('account.email')
  return (
    <SettingRow
      icon={<Mail />}
      title={t('title')}
      badge={
        <Badge tone={email_verified ? 'success' : 'warning'}>
          {t(email_verified ? 'verified' : 'unverified')}
        </Badge>
      }
      text={email}
      action={!email_verified && <OneClick label={t('send')} action={actions.sendVerification} />}
    >
      <Step label={t('change')} action={actions.changeEmail}>
        <PlainField name="email" type="email" label={t('new')} hint={t('new_hint')} autoComplete="email" />
        {has_password && <CurrentPasswordField />}
        <Submit label={t('send')} />
      </Step>
    </SettingRow>
  )
}

function PasswordRow({ has_password, email }: SecurityView) {
  const t = useTranslations()
  return (
    <SettingRow
      icon={<LockKeyhole />}
      title={t('common.password')}
      text={t(has_password ? 'account.password.text' : 'account.password.none')}
      action={
        !has_password && (
          <OneClick label={t('account.password.set')} action={actions.mailPasswordLink} values={{ email }} />
        )
      }
    >
      {has_password && (
        <Step label={t('account.password.change')} action={actions.changePassword}>
          <CurrentPasswordField />
          <NewPasswordField />
          <Submit label={t('account.save_password')} />
        </Step>
      )}
    </SettingRow>
  )
}

function TotpRow({
  totp_enabled,
  recovery_codes_left: count,
  has_password,
  page,
}: SecurityView & { page: string }) {
  const t = useTranslations('account.totp')
  const texts = {
    scan: t('scan'),
    qr: t('qr'),
    key: t('key'),
    keep: t('keep'),
    download: t('download'),
    done: t('kept'),
  }
  return (
    <SettingRow
      icon={<ShieldCheck />}
      title={t('title')}
      badge={<Badge tone={totp_enabled ? 'success' : 'neutral'}>{t(totp_enabled ? 'on' : 'off')}</Badge>}
      text={totp_enabled ? t('codes_left', { count }) : t('text')}
    >
      {/* It stays when the factor is on, as a page that answers a form without JavaScript shows the codes in it. */}
      <Step label={t('set_up')} action={actions.setUpTotp} onlyWithAnswer={totp_enabled}>
        <RecoveryCodes texts={texts} doneHref={`${page}?done=totp_on`}>
          <TotpSetupSteps
            texts={texts}
            start={
              <>
                {has_password && <CurrentPasswordField />}
                <Submit label={t('start')} />
              </>
            }
            confirm={
              <>
                <CodeField fromApp />
                <Submit label={t('enable')} />
              </>
            }
          />
        </RecoveryCodes>
      </Step>
      {totp_enabled && (
        <>
          <Step label={t('renew')} action={actions.renewRecoveryCodes}>
            <RecoveryCodes texts={texts} doneHref={`${page}?done=codes`}>
              <CodeField />
              <Submit label={t('renew')} />
            </RecoveryCodes>
          </Step>
          <Step label={t('disable')} action={actions.disableTotp}>
            <CodeField />
            <Submit label={t('disable')} danger />
          </Step>
        </>
      )}
    </SettingRow>
  )
}

/** How an account signs in, and where it is signed in. The same for users and shoppers. */
export async function SecurityPanel({
  searchParams,
  untitled,
}: {
  searchParams: SearchParams
  untitled?: boolean
}) {
  const [call, t, query] = await Promise.all([signedInCall(), getTranslations('account'), searchParams])
  const [security, { sessions }] = await Promise.all([
    read(accountOperation('getSecurity')(call), {}),
    read(accountOperation('listSessions')(call), {}),
  ])
  const done = DONE.find((name) => name === query.done)
  const isUnsent = done === 'link' && !(await call.ctx.modules.ports.mail.isConfigured(call.ctx))
  return (
    <div className="flex flex-col gap-5">
      {done && (
        <Notice tone={isUnsent ? 'warning' : 'success'}>{isUnsent ? t('no_mail') : t(`done.${done}`)}</Notice>
      )}
      <Card title={untitled ? undefined : t('security')} flush>
        <ul className="divide-y">
          <EmailRow {...security} />
          <PasswordRow {...security} />
          <TotpRow {...security} page={call.href(securityPath(call))} />
          {security.providers.map(({ id, provider, name }) => (
            <SettingRow
              key={id}
              icon={<ProviderIcon id={provider} />}
              title={name}
              text={t('linked', { name })}
              action={<OneClick label={t('unlink')} action={actions.unlinkProvider} values={{ id }} />}
            />
          ))}
        </ul>
      </Card>
      <SessionList sessions={sessions} />
    </div>
  )
}
