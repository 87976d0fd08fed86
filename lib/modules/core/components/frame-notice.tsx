import Link from 'next/link'
import { getTranslations } from 'next-intl/server'
import { Notice } from '@/components/ui/notice'
import { can } from '@/lib/kernel/actors'
import { maintenanceMode } from '@/lib/kernel/settings'
import { currentCall } from '@/lib/next/current-call'
import { staffNotice } from '../settings'

/** Above every dashboard page: for admins that maintenance is on, for the others the operator's notice. */
export async function FrameNotice() {
  const { ctx, surface, href } = await currentCall()
  if (surface !== 'admin') {
    const text = await staffNotice.read(ctx)
    return text ? <Notice className="mb-6 whitespace-pre-line wrap-anywhere">{text}</Notice> : null
  }
  if (!(await maintenanceMode.read(ctx))) return null
  const t = await getTranslations('core.maintenance')
  return (
    <Notice tone="warning" className="mb-6">
      <strong className="font-semibold">{t('banner')}</strong> {t('banner_text')}{' '}
      {can(ctx.actor, 'installation_settings.manage') && (
        <Link href={href('/settings')} prefetch={false} className="font-medium underline">
          {t('banner_link')}
        </Link>
      )}
    </Notice>
  )
}
