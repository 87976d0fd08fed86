import { expect, test } from './support/fixtures'
import { ADMIN } from './support/processes'
import { button, link, openSignedIn } from './support/steps'

test('the bell leads to what is new, and stops asking when nobody is there', async ({ server, person }) => {
  const page = await person()
  await page.clock.install()
  await openSignedIn(page, `${server.origin}/store/nord`, 'jonas@nord.example', server.demoPassword)
  await page.getByRole('button', { name: /^Notifications, \d+ unread$/ }).click()
  await link(page.getByRole('dialog'), 'Unread: Orders are waiting').click()
  await expect(page).toHaveURL(/\/orders$/)
  await page.goto(`${server.origin}/store/nord/payments`, { waitUntil: 'networkidle' })
  await page.getByRole('button', { name: /^Notifications/ }).click()
  await expect(link(page.getByRole('dialog'), /^Orders are waiting/)).toBeVisible()
  await button(page, 'Mark all as read').click()
  await expect(button(page, 'Notifications')).toBeVisible()
  await page.keyboard.press('Escape')

  const poll = () => page.waitForResponse(/unread-count/)
  await Promise.all([poll(), page.clock.fastForward('00:31')])
  await page.clock.fastForward('02:00')
  await page.clock.runFor(1000)
  await page.evaluate(() => {
    const original = window.fetch
    window.calls = 0
    window.fetch = (...request) => {
      window.calls++
      return original(...request)
    }
  })
  for (let minutes = 0; minutes < 60; minutes += 10) await page.clock.fastForward('10:00')
  expect(await page.evaluate(() => window.calls)).toBe(0)
  await Promise.all([poll(), page.keyboard.press('Shift')])
})

test('with no mail server, an admin reads a mail in the log and gets its link', async ({
  server,
  person,
}) => {
  const log = `${server.origin}/admin/email-logs?search=hello@nord`
  const page = await openSignedIn(await person(), log, ADMIN.ADMIN_EMAIL, ADMIN.ADMIN_PASSWORD)
  await expect(page.getByText('No mail server is set up')).toBeVisible()
  await link(page, 'Studio Nord is open for business').click()

  await expect(link(page, 'Open the dashboard')).toHaveAttribute('href', `${server.origin}/store/nord`)
  const preview = page.getByTitle('Preview')
  await expect(preview).toHaveAttribute('sandbox', 'allow-same-origin')
  await expect(preview.contentFrame().getByRole('heading')).toHaveCSS('font-size', '22px')
})
