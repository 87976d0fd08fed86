import { sql } from 'drizzle-orm'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { transaction } from '@/lib/kernel/context'
import { ok, outcome } from '@/test/client'
import { openStore, superAdmin, system } from '@/test/factories'
import { mailsTo, sendSample } from '@/test/mail'
import { withOwnDatabase } from '@/test/own-database'
import { startSmtpServer } from '@/test/smtp-server'
import { deliverMail, MAX_ATTEMPTS } from './deliver-mail'
import { purgeEmailLog } from './purge'
import { findMail } from './read-email-log'

withOwnDatabase()

let smtp: Awaited<ReturnType<typeof startSmtpServer>>

const configure = async (values) => vi.spyOn(modules.ports, 'settings').mockResolvedValue(values)
const entry = ({ id }) => findMail(system(), id)
const waitingJobs = async () => (await acrossStores().execute(sql`select from graphile_worker.jobs`)).length

/** Runs the queue without waiting out its pauses. */
async function runQueue() {
  await acrossStores().execute(
    sql`select from graphile_worker.reschedule_jobs(array(select id from graphile_worker.jobs), run_at => now())`,
  )
  await drainJobs(modules)
}

beforeEach(async () => {
  smtp = await startSmtpServer()
  await configure({ smtp_url: smtp.url })
})

afterEach(async () => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  await smtp.stop()
})

test('a mail arrives in the platform’s name, as text and as HTML', async () => {
  await configure({ smtp_url: smtp.url, mail_from_address: 'post@shops.example.com' })
  const platform = {
    name: 'Buttek',
    accentColor: '#ffcc00',
    logoUrl: '/uploads/logo.png',
    supportEmail: 'help@example.com',
  }
  const mail = await sendSample(
    { ...system(), platform, origin: 'https://shops.example.com' },
    { language: 'fr', linkIsSecret: true },
  )
  expect(await entry(mail)).toMatchObject({ status: 'queued' })
  await runQueue()

  const [{ to, headers, text, html }] = smtp.received
  expect(to).toEqual([mail.to])
  expect(headers).toMatchObject({
    from: 'Buttek <post@shops.example.com>',
    'reply-to': 'Buttek <help@example.com>',
    subject: 'Votre serveur de messagerie fonctionne',
  })
  expect(text).toContain('Bonjour Ada,\r\n\r\nVous avez demandé')
  expect(text).toContain(mail.link)
  expect(html).toContain('src="https://shops.example.com/uploads/logo.png"')
  expect(html).toContain('background:#ffcc00')
  expect(html).toContain(`href="${mail.link.replace('&', '&#38;')}"`)
  expect(await entry(mail)).toMatchObject({ status: 'sent', attempts: 1, error: null })
})

test('a store’s mail has its name and reply address, and goes out after the store is deactivated', async () => {
  const { ctx, store } = await openStore({ name: 'Atelier', contact_email: 'hello@atelier.example' })
  await sendSample(ctx, { fromStore: true })
  await acrossStores().execute(sql`update stores set is_active = false where id = ${store.id}`)
  await runQueue()
  expect(smtp.received.at(-1).headers).toMatchObject({
    from: 'Atelier <no-reply@localhost>',
    'reply-to': 'Atelier <hello@atelier.example>',
  })
})

test('what people typed adds no markup, header or recipient', async () => {
  const platform = {
    name: '<b>Shop</b>\r\nBcc: other@example.com',
    accentColor: 'red" onload="x',
    logoUrl: null,
    supportEmail: null,
  }
  const mail = await sendSample(
    { ...system(), platform },
    { values: { name: '<img src=x>' }, link: 'javascript:alert(1)' },
  )
  const toTwo = await sendSample(system(), { to: 'one@example.com, two@example.com' })
  await runQueue()

  expect(smtp.received.map(({ to }) => to)).toEqual([[mail.to]])
  const [{ headers, html, text }] = smtp.received
  expect(headers.bcc).toBeUndefined()
  expect(html).not.toMatch(/<img|<b>|onload|javascript:/)
  expect(html).toContain('&#60;img src=x&#62;')
  expect(text).toContain('Hello <img src=x>,')
  expect(await entry(toTwo)).toMatchObject({ status: 'failed', error: expect.stringContaining('single') })
})

test('a transaction that rolls back leaves no mail and sends nothing', async () => {
  const attempt = transaction(system(), async (ctx) => {
    await sendSample(ctx, { to: 'never@example.com' })
    throw new Error('Out of stock')
  })
  await expect(attempt).rejects.toThrow('Out of stock')
  expect(await waitingJobs()).toBe(0)
  await runQueue()
  expect([await mailsTo('never@example.com'), smtp.received]).toEqual([[], []])
})

test('a mail waits for a server that is down, and arrives once when it is back', async () => {
  await smtp.stop()
  const mail = await sendSample(system())
  await runQueue()
  expect(await entry(mail)).toMatchObject({
    status: 'retrying',
    attempts: 1,
    error: expect.stringContaining('ECONNREFUSED'),
  })
  expect(await outcome((await superAdmin()).post(`/email-logs/${mail.id}/resend`))).toBe(
    '409 EMAIL_STILL_WAITING',
  )

  await smtp.start()
  await runQueue()
  expect(await entry(mail)).toMatchObject({ status: 'sent', attempts: 2, error: null })
  expect([smtp.received.length, await waitingJobs()]).toEqual([1, 0])
})

test('a passing refusal is tried again under the same Message-ID, but not for ever', async () => {
  const ids = []
  smtp.answer = async ({ headers }) => {
    ids.push(headers['message-id'])
    return [451, 'Try later']
  }
  const mail = await sendSample(system())
  for (let run = 0; run < MAX_ATTEMPTS; run++) await runQueue()

  expect(ids).toEqual(Array(MAX_ATTEMPTS).fill(`<${(await entry(mail)).messageKey}@localhost>`))
  expect(await entry(mail)).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('451 Try later'),
  })
  expect(await waitingJobs()).toBe(0)
})

test('a permanent refusal is not tried again, and cannot put a secret link in the log', async () => {
  const mail = await sendSample(system(), { linkIsSecret: true })
  smtp.answer = async () => [550, `Blocked address ${mail.link} found`]
  await runQueue()
  expect(await entry(mail)).toMatchObject({
    status: 'failed',
    attempts: 1,
    error: 'Message failed: 550 Blocked address … found',
  })
  expect(await waitingJobs()).toBe(0)
})

test('SMTP_URL wins over the setting', async () => {
  await configure({ smtp_url: 'not an address' })
  vi.stubEnv('SMTP_URL', smtp.url)
  await sendSample(system())
  await runQueue()
  expect(smtp.received).toHaveLength(1)
})

test('a wrong password fails with the server’s words, and is not logged', async () => {
  await configure({ smtp_url: `smtp://stoa:mistyped@127.0.0.1:${smtp.port}` })
  const mail = await sendSample(system())
  await runQueue()
  expect(await entry(mail)).toMatchObject({ status: 'failed', error: 'Invalid login: 535 Wrong password' })
})

test('a malformed server address is named, and mail waits until it is mended', async () => {
  await configure({ smtp_url: 'not an address' })
  const mail = await sendSample(system(), { linkIsSecret: true })
  await runQueue()
  expect(await ok((await superAdmin()).get(`/email-logs/${mail.id}`))).toMatchObject({
    status: 'retrying',
    error: expect.stringContaining('smtps://user:password@host'),
    mail_server: 'malformed',
    link: null,
  })
  await configure({ smtp_url: smtp.url })
  await runQueue()
  expect(smtp.received).toHaveLength(1)
})

test('mail that is waiting when the server is removed stays in the log', async () => {
  const mail = await sendSample(system())
  await configure({ smtp_url: '' })
  await runQueue()
  expect([(await entry(mail)).status, await waitingJobs(), smtp.received]).toEqual(['logged', 0, []])
})

test('a job that runs again, during the first run or after it, sends no second mail', async () => {
  const mail = await sendSample(system())
  const meanwhile = []
  smtp.answer = async () => {
    meanwhile.push(await deliverMail(system(), mail).catch((error) => error.message))
  }
  await runQueue()
  await deliverMail(system(), mail)
  expect(meanwhile).toEqual([expect.stringContaining('Another worker')])
  expect([smtp.received.length, (await entry(mail)).attempts]).toEqual([1, 1])
})

test('a mail whose worker died is taken over once the claim has run out', async () => {
  const mail = await sendSample(system())
  await acrossStores().execute(
    sql`update email_logs set claimed_until = now() - interval '1 second' where id = ${mail.id}`,
  )
  await runQueue()
  expect(smtp.received).toHaveLength(1)
})

test('with a server, a secret link is sent again but shown neither in the log nor in the audit log', async () => {
  const [admin, link] = [await superAdmin(), 'https://example.com/reset/very-secret']
  const mail = await sendSample(system(), { link, linkIsSecret: true })
  await runQueue()
  const copy = await ok(admin.post(`/email-logs/${mail.id}/resend`))
  await runQueue()

  expect(smtp.received.map(({ text }) => text.includes(link))).toEqual([true, true])
  expect(new Set(smtp.received.map(({ headers }) => headers['message-id'])).size).toBe(2)
  const audit = await acrossStores().execute(sql`select * from audit_log where action = 'email.resent'`)
  expect([...audit]).toMatchObject([{ subject_name: mail.to }])
  const shown = [
    audit,
    copy,
    await ok(admin.get(`/email-logs/${mail.id}`)),
    await ok(admin.get('/email-logs')),
  ]
  expect(JSON.stringify(shown)).not.toContain('very-secret')
})

test('an admin sends a test mail to their own address, and its plain link stays in view', async () => {
  const admin = await superAdmin()
  const { id, email } = await ok(admin.post('/email-logs/test'))
  await runQueue()
  expect(JSON.stringify(await ok(admin.get('/auth/me')))).toContain(email)
  expect(smtp.received.map(({ to }) => to)).toEqual([[email]])
  expect(await ok(admin.get(`/email-logs/${id}`))).toMatchObject({
    status: 'sent',
    link: 'http://localhost/admin/email-logs',
  })
})

test('the log forgets what is older than its setting', async () => {
  await configure({ smtp_url: '', email_log_days: 7 })
  const daysAgo = (days) => ({ ...system(), now: () => new Date(Date.now() - days * 86_400_000) })
  const [old, recent] = [await sendSample(daysAgo(8)), await sendSample(daysAgo(6))]
  await purgeEmailLog(system())
  expect([(await mailsTo(old.to)).length, (await mailsTo(recent.to)).length]).toEqual([0, 1])
})

test('the audit log does not name the recipient of a store’s mail that is sent again', async () => {
  const mail = await sendSample((await openStore()).ctx)
  await runQueue()
  await ok((await superAdmin()).post(`/email-logs/${mail.id}/resend`))
  const audit = await acrossStores().execute(
    sql`select * from audit_log where action = 'email.resent' and subject_id = ${mail.id}`,
  )
  expect([audit.length, JSON.stringify(audit).includes(mail.to)]).toEqual([1, false])
})
