import { getTranslations } from 'next-intl/server'
import { FORM, NewPasswordField, QUIET_LINK } from '@/components/account/fields'
import { tokenIn } from '@/components/account/link-forms'
import { EntryFrame } from '@/components/shell/entry-frame'
import { buttonClasses } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { acceptInvitation } from '@/lib/modules/tenancy/actions'
import { getInvitationOffer } from '@/lib/modules/tenancy/api/store'
import { currentCall } from '@/lib/next/current-call'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readOrExplain } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.invitation.page')

export default async function InvitationPage({ searchParams }: PageProps) {
  const [call, t, token] = await Promise.all([currentCall(), getTranslations(), tokenIn(searchParams)])
  const { data: offer, problem } = await readOrExplain(getInvitationOffer, {
    token: token.slice(0, 100) || '-',
  })
  if (!offer) {
    return (
      <EntryFrame title={t('tenancy.invitation.page')} text={call.ctx.store?.name ?? ''}>
        <div className={FORM}>
          <Notice tone="warning">{problem}</Notice>
          <a href={call.href('/login')} className={buttonClasses()}>
            {t('common.sign_in')}
          </a>
        </div>
      </EntryFrame>
    )
  }
  const roles = offer.roles.map((role) => role.name).join(', ')
  return (
    <EntryFrame
      title={t('tenancy.invitation.title', { store: offer.store_name })}
      text={t('tenancy.invitation.text', { roles })}
    >
      <PlainForm action={acceptInvitation} hidden={{ token }} className={FORM}>
        <PlainField
          name="email"
          label={t('common.email')}
          defaultValue={offer.email}
          autoComplete="username"
          readOnly
        />
        {offer.needs === 'account' && (
          <>
            <div className="grid grid-cols-2 gap-4">
              <PlainField name="first_name" label={t('common.first_name')} autoComplete="given-name" />
              <PlainField name="last_name" label={t('common.last_name')} autoComplete="family-name" />
            </div>
            <NewPasswordField name="password" />
          </>
        )}
        {offer.needs === 'password' && (
          <PlainField
            name="password"
            type="password"
            label={t('common.password')}
            hint={t('tenancy.invitation.known')}
            autoComplete="current-password"
          />
        )}
        <PlainError shownAt={['password', 'first_name', 'last_name']} />
        <SubmitButton className="mt-1">{t('tenancy.invitation.accept')}</SubmitButton>
        {offer.needs === 'password' && (
          <a href={call.href('/forgot-password')} className={QUIET_LINK}>
            {t('account.forgot.link')}
          </a>
        )}
      </PlainForm>
    </EntryFrame>
  )
}
