import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { Notice } from '@/components/ui/notice'
import { signedInUser } from '@/lib/kernel/actors'
import { listInvitations, listRoles, listTeam } from '@/lib/modules/tenancy/api/store'
import { InvitationList, InviteButton, MemberList } from '@/lib/modules/tenancy/components/team-lists'
import { titled } from '@/lib/next/page-text'
import { read, signedInCall } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.team')

export default async function TeamPage() {
  const [{ members }, { invitations, sends_mail }, { roles }, { ctx }, t] = await Promise.all([
    read(listTeam, { limit: 1000 }),
    read(listInvitations, { limit: 1000 }),
    read(listRoles, {}),
    signedInCall(),
    getTranslations(),
  ])
  return (
    <>
      <PageHeader title={t('tenancy.menu.team')} description={t('tenancy.team.intro')}>
        <InviteButton roles={roles} />
      </PageHeader>
      <div className="flex flex-col gap-5">
        <MemberList members={members} roles={roles} ownId={signedInUser(ctx).id} />
        {invitations.length > 0 && <InvitationList invitations={invitations} roles={roles} />}
        {invitations.length > 0 && !sends_mail && <Notice tone="neutral">{t('account.no_mail')}</Notice>}
      </div>
    </>
  )
}
