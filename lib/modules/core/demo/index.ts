import type { DemoSeed } from '@/lib/kernel/demo'
import { ownerIdOf } from '@/lib/modules/tenancy'
import { auditOrigin } from '@/lib/operations/audit-trail'

/** From the range that is reserved for examples. */
const FROM = { surface: 'store', address: '203.0.113.24' } as const

export default {
  /** The owner's last steps in setting the store up as the other modules' demo data has it. */
  async store(ctx) {
    const { id, name, contactEmail, storefrontLanguages } = ctx.store
    const subjectId = await ownerIdOf(ctx)
    const owner = await ctx.modules.ports.users.identify(ctx, {
      audience: 'store',
      subjectId,
      sessionId: 'demo',
    })
    const steps = [
      { action: 'account.signed_in', before: null, after: null },
      {
        action: 'store.updated',
        subject: { id, name },
        before: { contact_email: null, storefront_languages: ['fr', 'de', 'en'] },
        after: { contact_email: contactEmail, storefront_languages: storefrontLanguages },
      },
      {
        action: 'payment_methods.updated',
        before: { bank_transfer: { enabled: false, account_holder: null } },
        after: { bank_transfer: { enabled: true, account_holder: name } },
      },
    ]
    for (const { action, subject, ...change } of steps) {
      await ctx.modules.ports.audit(ctx, {
        ...auditOrigin(ctx, owner, FROM, action, subject),
        ...change,
        reason: null,
      })
    }
  },
} satisfies DemoSeed
