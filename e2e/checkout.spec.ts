import { apiOf, expect, PASSWORD, test, unique } from './support/fixtures'
import {
  ADDRESS,
  addToCartAndCheckOut,
  button,
  confirmDialog,
  downloadFrom,
  field,
  fill,
  GUEST,
  link,
  openSignedIn,
  pick,
  placeOrder,
  register,
  signIn,
  total,
  visit,
} from './support/steps'

test('a merchant sets up shipping, VAT and a voucher, and the checkout’s total follows each choice', async ({
  openStore,
  person,
}) => {
  const { shop, dashboard, email, owner: api } = await openStore()
  const owner = await openSignedIn(await person(), `${dashboard}/shipping`, email, PASSWORD)
  await button(owner, 'Add a zone').click()
  for (const country of ['DE', 'CH']) await field(owner, 'Countries').selectOption(country)
  await confirmDialog(owner, 'Save zone', { Name: 'Abroad' })
  await expect(owner.getByText('Germany, Switzerland')).toBeVisible()
  await button(owner, 'Add a method').last().click()
  await field(owner, 'Kind').selectOption('weight')
  await confirmDialog(owner, 'Save method', { Name: 'Parcel', Details: 'Three days', Price: '5,85' })

  await link(owner, 'VAT').click()
  await field(owner, 'Always charge the destination’s rates (OSS)').check()
  await button(owner, 'Save').click()
  await expect(owner.getByText('The destination’s rates', { exact: true })).toBeVisible()

  await link(owner, 'Vouchers').click()
  await link(owner, 'New voucher').click()
  await fill(owner, { Code: 'moien', Discount: '20' })
  await pick(owner, 'Products', 'Blue mug')
  await button(owner, 'Create voucher').click()
  await expect(owner.getByRole('heading', { name: 'MOIEN' })).toBeVisible()
  await expect(button(owner, 'Remove Blue mug')).toBeVisible()

  const shopper = await person()
  await visit(shopper, `${shop}/products/blue-mug`)
  await addToCartAndCheckOut(shopper)
  await field(shopper, 'Voucher code').fill('nope')
  await shopper.keyboard.press('Enter')
  await expect(shopper.getByText('The voucher “nope” is not valid.')).toBeVisible()
  await field(shopper, 'Voucher code').fill('moien')
  await button(shopper, 'Apply').click()
  await expect(total(shopper)).toContainText('€10.00')
  await field(shopper, 'Country').selectOption('CH')
  await shopper.getByRole('radio', { name: 'Parcel Three days' }).check()
  await expect(shopper.getByText('No VAT on exports')).toBeVisible()
  await expect(total(shopper)).toContainText('€13.54')
  await field(shopper, 'Country').selectOption('DE')
  await expect(shopper.getByText('Including VAT 19%')).toBeVisible()

  await fill(shopper, { ...GUEST, ...ADDRESS })
  await field(shopper, 'Send the invoice to another address').check()
  const billing = shopper.getByRole('group', { name: 'Billing address' })
  await billing.getByText('Buying for a business?').click()
  await fill(billing, {
    'First name': 'Ben',
    'Last name': 'Weis',
    ...ADDRESS,
    Company: 'Weis SARL',
    'VAT number': 'nonsense',
  })
  await field(billing, 'Company').focus()
  await expect(shopper.getByText('does not know this VAT number')).toBeVisible()
  await placeOrder(shopper, {})
  expect((await api.get('/orders')).orders).toMatchObject([
    {
      total: 15.85,
      tax_treatment: 'oss',
      voucher_code: 'MOIEN',
      billing_address: { company: 'Weis SARL' },
      shipping_address: { country: 'DE' },
    },
  ])
})

test('a customer’s cart and address follow them to another browser', async ({ openStore, person }) => {
  const [{ shop }, first, second] = [await openStore(), await person(), await person()]
  await visit(first, `${shop}/account/register`)
  await register(first, PASSWORD)
  await first.waitForURL(`${shop}/account`)
  for (const page of [first, first, second]) {
    await visit(page, `${shop}/products/blue-mug`)
    await addToCartAndCheckOut(page)
    if (page === first && !(await field(page, 'Your addresses').isVisible())) await placeOrder(page, ADDRESS)
  }
  await link(second, 'Have an account? Sign in').click()
  await signIn(second, 'ada@example.test', PASSWORD)
  await expect(total(second)).toContainText('€25.00')
  await expect(field(second, 'Street and number')).toHaveValue(ADDRESS['Street and number'])
  await field(second, 'Your addresses').selectOption('')
  await expect(field(second, 'Street and number')).toHaveValue('')
})

for (const javaScriptEnabled of [true, false]) {
  test(`a shopper withdraws, JavaScript ${javaScriptEnabled ? 'on' : 'off'}, and staff refund and restock`, async ({
    server,
    openStore,
    person,
  }) => {
    const { code, shop, dashboard, email, product, owner: api } = await openStore()
    const [guest, session_id] = [
      apiOf(server.port, 'storefront', { 'x-store-code': code }),
      unique('session'),
    ]
    await guest.post(`/cart/${session_id}/items`, { product_id: product.id, quantity: 2 })
    const shipping_address = {
      first_name: 'Ada',
      street: '1, rue Haute',
      city: 'Luxembourg',
      postal_code: '1718',
      country: 'LU',
    }
    const order = await guest.post('/checkout', {
      session_id,
      shipping_address,
      email: GUEST.Email,
      payment_method: 'cash',
    })
    for (const step of ['payments', 'ship']) await api.post(`/orders/${order.id}/${step}`)

    const shopper = await person({ javaScriptEnabled })
    await visit(shopper, `${shop}/orders/${order.access_key}`)
    await link(shopper.getByRole('main'), 'Withdraw from contract here').click()
    await field(shopper, 'Message').fill('Too blue')
    await button(shopper, 'Continue').click()
    await button(shopper, 'Confirm withdrawal').click()
    await expect(shopper.getByText(`We received your withdrawal from ${order.order_number}`)).toBeVisible()

    const owner = await openSignedIn(await person(), `${dashboard}/orders/${order.id}`, email, PASSWORD)
    await expect(owner.getByText(/2 × Blue mug\s+Too blue/)).toBeVisible()
    await button(owner, 'Accept and refund').click()
    await confirmDialog(owner, 'Refund')
    await expect(owner.getByText('€25.00 refunded')).toBeVisible()
    expect((await api.get(`/inventory/product/${product.id}`)).total_available).toBe(10)
  })
}

test('a digital product gets its file, and its buyer downloads it after paying', async ({
  openStore,
  person,
}) => {
  const { shop, dashboard, email, owner: api } = await openStore()
  const { id } = await api.post('/products', { title: 'Glaze guide', price: 5, is_digital: true })
  const owner = await openSignedIn(await person(), `${dashboard}/products/${id}`, email, PASSWORD)
  const [chooser] = await Promise.all([
    owner.waitForEvent('filechooser'),
    button(owner, 'Add a file').click(),
  ])
  await chooser.setFiles({ name: 'Émaux.txt', mimeType: 'text/plain', buffer: Buffer.from('Two parts ash') })
  await expect(link(owner, 'Émaux.txt')).toBeVisible()

  const shopper = await person()
  await visit(shopper, `${shop}/products/glaze-guide`)
  await addToCartAndCheckOut(shopper)
  await expect(shopper.getByRole('group', { name: 'Shipping' })).toBeHidden()
  await placeOrder(shopper, { ...GUEST, ...ADDRESS })
  await expect(link(shopper, 'Émaux.txt')).toBeHidden()
  await api.post(`/orders/${(await api.get('/orders')).orders[0].id}/payments`)
  await shopper.reload()
  expect(await downloadFrom(shopper, link(shopper, 'Émaux.txt'))).toEqual({
    name: 'Émaux.txt',
    bytes: Buffer.from('Two parts ash'),
  })
})
