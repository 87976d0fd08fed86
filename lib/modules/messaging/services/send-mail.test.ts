import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { permissionCatalog } from '@/lib/kernel/permissions'
import { client, ok, outcome, problems } from '@/test/client'
import { openStore, superAdmin, system, unique } from '@/test/factories'
import { mailsTo, sendSample } from '@/test/mail'
import { getEmailLog, listEmailLogs, resendEmail, sendTestEmail } from '../api/admin'
import messaging from '../module'
import { emailLogs } from '../schema'

test('a mail is written in its recipient’s language, with no store or platform at hand', async () => {
  const [ctx, to, link] = [system(), `${unique('reader')}@example.com`, 'https://example.com/reset/abc']
  const template = 'messaging.mails.test'
  await ctx.modules.ports.mail.send(ctx, {
    to,
    language: 'de',
    template,
    values: { name: 'Ada' },
    link,
    linkIsSecret: true,
  })
  expect(await mailsTo(to)).toEqual([
    {
      subject: 'Ihr Mailserver funktioniert',
      text: expect.stringContaining('Guten Tag Ada'),
      link,
      template,
      language: 'de',
    },
  ])
})

test('a secret link is nowhere in its row, even if the text quotes it', async () => {
  const link = 'https://example.com/reset/very-secret'
  const { id } = await sendSample(system(), { link, linkIsSecret: true, values: { name: link } })
  const rows = await acrossStores().select().from(emailLogs).where(eq(emailLogs.id, id))
  expect(rows).toHaveLength(1)
  expect(JSON.stringify(rows)).not.toContain('very-secret')
})

test('with no server, the log keeps a mail, says so and shows its secret link, but sends nothing', async () => {
  const [admin, ctx] = [await superAdmin(), system()]
  const { id, link } = await sendSample(ctx, { linkIsSecret: true })

  expect(await ctx.modules.ports.mail.isConfigured(ctx)).toBe(false)
  expect(await ok(admin.get(`/email-logs/${id}`))).toMatchObject({
    status: 'logged',
    attempts: 0,
    link,
    link_is_secret: true,
    mail_server: 'none',
  })
  expect(await outcome(admin.post(`/email-logs/${id}/resend`))).toBe('400 NO_MAIL_SERVER')
  expect(await outcome(admin.post('/email-logs/test'))).toBe('400 NO_MAIL_SERVER')
})

test('the log is searched and filtered, newest first', async () => {
  const [admin, word] = [await superAdmin(), unique('reader')]
  const first = await sendSample(system(), { to: `a.${word}@example.com` })
  const second = await sendSample(system(), { to: `b.${word}@example.com` })
  await acrossStores().update(emailLogs).set({ status: 'failed' }).where(eq(emailLogs.id, first.id))
  const found = async (query) => (await ok(admin.get(`/email-logs?${query}`))).email_logs.map(({ id }) => id)

  expect(await found(`search=${word.toUpperCase()}`)).toEqual([second.id, first.id])
  expect(await found(`search=${word}&status=failed`)).toEqual([first.id])
  expect(await found(`search=%25${word}`)).toEqual([])
  expect(Object.keys(await problems(admin.get('/email-logs?status=lost')))).toEqual(['status'])
  expect(await outcome(admin.get('/email-logs/999999999'))).toBe('404 EMAIL_LOG_NOT_FOUND')
})

test('no admin role can hold the log’s permissions', () => {
  const grantable = permissionCatalog(system(), 'admin').map(({ code }) => code)
  for (const { permission } of [listEmailLogs, getEmailLog, resendEmail, sendTestEmail]) {
    expect(messaging.permissions.installation).toContain(permission)
    expect(grantable).not.toContain(permission)
  }
})

test('the log is closed to visitors and store owners', async () => {
  const shop = await openStore()
  const { id } = await sendSample(shop.ctx)
  const asOwner = client('admin', { authorization: shop.owner.headers.authorization })
  expect(await outcome(client('admin').get(`/email-logs/${id}`))).toBe('401 INVALID_TOKEN')
  expect(await outcome(asOwner.get(`/email-logs/${id}`))).toBe('401 INVALID_TOKEN')
})
