import { expect, PASSWORD, test } from './support/fixtures'
import { button, chooseAction, field, fill, link, openSignedIn, pick } from './support/steps'

async function submit(dialog, name, values) {
  await fill(dialog, values)
  await button(dialog, name).click()
  await expect(dialog).toBeHidden()
}

test('an owner moves and adjusts stock, and an admin reads what happened', async ({
  openStore,
  person,
  adminAt,
}) => {
  const { dashboard, email, store, owner } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/inventory`, email, PASSWORD)
  const transfer = await chooseAction(page, 'Actions for Blue mug, MAIN', 'Transfer stock')
  await submit(transfer, 'Transfer stock', { Quantity: '4', 'To location': 'attic' })
  await expect(page.getByRole('row', { name: 'ATTIC' })).toBeVisible()

  await button(page, 'Adjust several').click()
  await page.getByRole('checkbox').first().check()
  await button(page, 'Adjust stock').click()
  const dialog = page.getByRole('dialog')
  await field(dialog, 'Change').selectOption('Take away')
  await fill(dialog, { Quantity: '5' })
  await button(dialog, 'Adjust stock').click()
  await expect(dialog.getByRole('alert')).toContainText('Only 4')
  await submit(dialog, 'Adjust stock', { Quantity: '3', Reason: '<b>Broken</b>' })
  await expect(page.getByRole('button', { name: '1 on hand' })).toBeVisible()

  await link(page, 'Running low').click()
  await expect(page.getByRole('row', { name: 'Blue mug' }).getByRole('cell')).toHaveText([
    /Blue mug/,
    '4',
    '0',
    '5',
    '4',
  ])
  await expect
    .poll(async () => (await owner.get('/notifications')).notifications)
    .toMatchObject([{ path: '/inventory/low-stock' }])

  const admin = await adminAt('/inventory/history')
  await pick(admin, 'All stores', store.name)
  await expect(admin.getByRole('row')).toHaveCount(6)
  await expect(admin.getByRole('row', { name: '<b>Broken</b>' })).toContainText(['4 → 1', '6 → 3'])
})
