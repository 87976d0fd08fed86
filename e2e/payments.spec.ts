import { pdfPages } from '@/test/pdf-text'
import { expect, PASSWORD, test } from './support/fixtures'
import {
  ADDRESS,
  addToCartAndCheckOut,
  button,
  chooseAction,
  confirmDialog,
  downloadFrom,
  fill,
  GUEST,
  link,
  openSignedIn,
  placeOrder,
  visit,
} from './support/steps'

const textOf = async (page, locator) => (await pdfPages((await downloadFrom(page, locator)).bytes)).join()

test('a merchant connects Stripe; a shopper turns back, pays, and gets a refund with its credit note', async ({
  server,
  openStore,
  person,
}) => {
  const { code, dashboard, email } = await openStore()
  const owner = await openSignedIn(await person(), `${dashboard}/payments`, email, PASSWORD)
  await button(owner, 'Connect with Stripe').click()
  await button(owner, 'Confirm').click()
  await expect(owner.getByText('Connected', { exact: true })).toBeVisible()

  // In path mode, where only the page's address says which store a download is of.
  const [shopper, shop] = [await person(), `${server.origin}/storefront/${code}`]
  async function toStripe(amount) {
    await fill(shopper, { ...GUEST, ...ADDRESS })
    await button(shopper, 'Order with obligation to pay').click()
    await expect(shopper.getByRole('heading', { name: `${amount} eur` })).toBeVisible()
  }
  await visit(shopper, `${shop}/products/blue-mug`)
  await addToCartAndCheckOut(shopper)
  await toStripe(1250)
  await visit(shopper, `${shop}/checkout`)
  await expect(shopper.getByRole('heading', { name: 'Almost there' })).toBeVisible()
  await button(shopper, 'Change the order or the way to pay').click()
  await shopper.waitForURL(`${shop}/cart`, { waitUntil: 'networkidle' })
  await button(shopper, 'More: Blue mug').click()
  await expect(link(shopper, 'Cart, 2 items')).toBeVisible()
  await link(shopper, 'Check out').click()
  await toStripe(2500)
  await link(shopper, 'Back').click()
  await button(shopper, 'Pay now').click()
  await button(shopper, 'Confirm').click()
  await expect(shopper.getByRole('heading', { name: 'Thank you for your order' })).toBeVisible()
  expect(await textOf(shopper, link(shopper, 'Invoice INV-'))).toContain('Total €25.00')

  await visit(owner, `${dashboard}/orders?payment_status=paid`)
  await link(owner, 'Ada Weis').click()
  await expect(owner.getByText('€25.00 received')).toBeVisible()
  const dialog = await chooseAction(owner, 'Actions', 'Refund')
  await fill(dialog, { 'Quantity of Blue mug': '1', Reason: 'Chipped in the kiln' })
  await expect(dialog.getByRole('status')).toContainText('€12.50')
  await confirmDialog(owner, 'Refund')
  await expect(owner.getByText('Partly refunded')).toBeVisible()
  expect((await downloadFrom(owner, link(owner, /^CN-.* UBL$/))).bytes.toString()).toContain('<CreditNote ')

  await shopper.reload()
  await expect(shopper.getByText('Refunded · €12.50')).toBeVisible()
  expect(await textOf(shopper, link(shopper, 'Credit note CN-'))).toMatch(
    /Corrects invoice INV-.*Credited €12\.50 Chipped in the kiln/,
  )
})

test('a bank transfer: the shopper sends a proof, staff reject one and approve the next, and the invoice follows', async ({
  openStore,
  person,
}) => {
  const { shop, dashboard, email, owner: api } = await openStore()
  await api.put('/payment-methods', {
    bank_transfer: { enabled: true, account_holder: 'Weis', iban: 'LU280019400644750000' },
  })
  const shopper = await person()
  await visit(shopper, `${shop}/products/blue-mug`)
  await addToCartAndCheckOut(shopper)
  await shopper.getByRole('radio', { name: 'Bank transfer' }).check()
  await placeOrder(shopper, { ...GUEST, ...ADDRESS })
  await expect(shopper.getByRole('img', { name: 'QR code for the transfer' })).toBeVisible()
  async function upload(name, content) {
    await visit(shopper, shopper.url())
    await shopper
      .locator('[type=file]')
      .setInputFiles({ name, mimeType: 'application/pdf', buffer: Buffer.from(content) })
  }
  await upload('notes.pdf', 'plain text')
  await expect(shopper.getByText('Send a PDF, or a JPEG')).toBeVisible()
  await upload('first.pdf', '%PDF-1.7 first')
  await expect(shopper.getByText('We have first.pdf')).toBeVisible()

  const owner = await openSignedIn(await person(), `${dashboard}/orders`, email, PASSWORD)
  await expect(owner.getByRole('row', { name: 'Ada Weis' })).toContainText('Proof to check')
  await link(owner, 'Ada Weis').click()
  await button(owner, 'Reject').click()
  await confirmDialog(owner, 'Reject', { Reason: 'Another amount' })
  await upload('second.pdf', '%PDF-1.7 second')
  await expect(shopper.getByText('We have second.pdf')).toBeVisible()

  await visit(owner, owner.url())
  expect((await downloadFrom(owner, link(owner, 'second.pdf'))).bytes.toString()).toBe('%PDF-1.7 second')
  await button(owner, 'Approve').click()
  await confirmDialog(owner, 'Mark as paid')
  await expect(owner.getByText('€12.50 received')).toBeVisible()
  await shopper.reload()
  await expect(link(shopper, 'Invoice INV-')).toBeVisible()
  await expect(shopper.getByText('To pay')).toBeHidden()
})
