import { acrossStores } from '@/db/system'
import type { DemoSeed } from '@/lib/kernel/demo'
import { ownerIdOf } from '@/lib/modules/tenancy'
import { dashboardUrl } from '@/lib/routing/links'
import { emailLogs } from '../schema'
import { draftMail } from '../services/draft-mail'
import { notify } from '../services/notify'

export default {
  async store(ctx) {
    const { store } = ctx
    const [userIds, values] = [[await ownerIdOf(ctx)], { store: store.name }]
    const hoursAgo = (hours: number) => ({
      ...ctx,
      now: () => new Date(ctx.now().getTime() - hours * 3_600_000),
    })
    const opened = { userIds, message: 'messaging.demo.opened', values }
    await notify(hoursAgo(50), { ...opened, surface: 'merchant' })
    await notify(hoursAgo(50), { ...opened, surface: 'store' })
    await notify(hoursAgo(26), {
      userIds,
      surface: 'store',
      message: 'messaging.demo.payments',
      path: '/payments',
    })
    await notify(hoursAgo(2), {
      userIds,
      surface: 'store',
      message: 'messaging.demo.orders',
      path: '/orders',
    })

    if (!store.contactEmail) return
    const welcome = await draftMail(ctx, {
      to: store.contactEmail,
      language: store.defaultLanguage,
      template: 'messaging.demo.welcome',
      values,
      link: dashboardUrl(ctx.origin, store),
    })
    // Never queued: a mail server that is already set up would be handed addresses that do not exist.
    await acrossStores(ctx)
      .insert(emailLogs)
      .values({ ...welcome, status: 'logged', createdAt: hoursAgo(50).now() })
  },
} satisfies DemoSeed
