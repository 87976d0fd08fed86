import { expect, test } from 'vitest'
import { system, unique } from '@/test/factories'
import { mailsTo } from '@/test/mail'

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
