import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { openStore, PASSWORD, signIn, unique } from '@/test/factories'
import { mailedToken } from '@/test/mail'

async function registered(extra = {}) {
  const [shop, email] = [await openStore(), `${unique('ada')}@example.com`]
  const guest = shop.guest().with({ 'x-language': 'de' })
  const { id } = await ok(
    guest.post('/auth/register', {
      email,
      password: PASSWORD,
      first_name: 'Ada',
      last_name: 'Weis',
      ...extra,
    }),
  )
  const path = `/customers/${id}`
  return {
    shop,
    email,
    id,
    path,
    customer: await signIn(guest, email),
    detail: () => ok(shop.owner.get(path)),
  }
}

test('a customer changes their profile field by field, and nothing that is the staff’s', async () => {
  const { customer, email, detail } = await registered({ phone: '621 000' })
  const reply = await customer.put('/profile', {
    last_name: ' Thill ',
    preferred_language: 'de',
    email: 'x@example.com',
    tags: ['vip'],
  })
  expect(reply.body).toMatchObject({ first_name: 'Ada', last_name: 'Thill', phone: '621 000', email })
  expect(reply.body).not.toHaveProperty('tags')
  expect(reply.headers.getSetCookie()).toContainEqual(expect.stringMatching(/^lang=de;/))
  expect((await detail()).tags).toEqual([])
  expect((await ok(customer.put('/profile', { phone: '' }))).phone).toBeNull()
  expect(await problems(customer.put('/profile', { first_name: ' ' }))).toEqual({ first_name: 'missing' })
  expect(await problems(customer.put('/profile', { preferred_language: 'lb' }))).toEqual({
    preferred_language: 'not_a_choice',
  })
})

test('consent records when, how and to which words, and counts once the address is confirmed', async () => {
  const { shop, customer, email, path, detail } = await registered({ accepts_marketing: true })
  expect((await detail()).marketing).toBe('unconfirmed')
  await ok(customer.post('/auth/verify-email', { token: await mailedToken(email) }))
  expect((await detail()).marketing).toBe('subscribed')
  await Promise.all([1, 2, 3].map(() => ok(customer.put('/profile', { accepts_marketing: false }))))
  expect(await problems(shop.owner.post(`${path}/consents`, { is_given: true }))).toEqual({ note: 'missing' })
  await ok(shop.owner.post(`${path}/consents`, { is_given: true, note: 'At the market' }))
  expect((await detail()).consents).toMatchObject([
    { is_given: true, source: 'staff', evidence: 'At the market', user_name: expect.any(String) },
    { is_given: false, source: 'account', evidence: null, user_name: null },
    {
      is_given: true,
      source: 'registration',
      email,
      evidence: expect.stringContaining(`Angebote von ${shop.store.name}`),
    },
  ])
})

test('consent that a stranger gave ends when the address’s owner claims the account', async () => {
  const { shop, email, detail } = await registered({ accepts_marketing: true })
  await ok(shop.guest().post('/auth/forgot-password', { email }))
  await ok(
    shop
      .guest()
      .post('/auth/reset-password', { token: await mailedToken(email), new_password: 'my own password' }),
  )
  expect(await detail()).toMatchObject({ marketing: 'not_subscribed', consents: [{ source: 'claim' }, {}] })
})

test('a deactivated customer is signed out, and stays so when they are activated again', async () => {
  const { shop, customer, email, path } = await registered()
  await ok(shop.owner.put(path, { is_active: false }))
  const login = shop.guest().post('/auth/login', { email_or_username: email, password: PASSWORD })
  expect(await outcome(login)).toBe('401 USER_NOT_ACTIVE')
  await ok(shop.owner.put(path, { is_active: true }))
  expect(await outcome(customer.get('/profile'))).toBe('401 INVALID_TOKEN')
  await signIn(shop.guest(), email)
})

test('notes are added and deleted', async () => {
  const { shop, path, detail } = await registered()
  const note = await ok(shop.owner.post(`${path}/notes`, { note: '<b>Blue</b>' }))
  expect((await detail()).notes).toEqual([note])
  const remove = () => outcome(shop.owner.delete(`${path}/notes/${note.id}`))
  expect([await remove(), await remove()]).toEqual(['200', '404 CUSTOMER_NOTE_NOT_FOUND'])
})

test('tags are tidied, and changed for several customers at once or for none', async () => {
  const { shop, id, path, detail } = await registered()
  const other = (await ok((await shop.customer()).get('/profile'))).id
  const change = (body) => shop.owner.post('/customers/tags', { customer_ids: [id, other], ...body })
  expect((await ok(shop.owner.put(path, { tags: [' VIP', 'vip', 'b2b "{x}"'] }))).tags).toEqual([
    'b2b "{x}"',
    'vip',
  ])
  expect(await problems(shop.owner.put(path, { tags: ['a,b'] }))).toEqual({ 'tags.0': 'tag' })
  expect(await problems(change({ add: [] }))).toEqual({ add: 'no_tags' })
  await ok(change({ add: ['Club'], remove: ['b2b "{x}"'] }))
  expect(await outcome(change({ add: Array.from({ length: 19 }, (_, at) => `t${at}`) }))).toBe(
    '400 TOO_MANY_TAGS',
  )
  expect((await detail()).tags).toEqual(['club', 'vip'])
  expect((await ok(shop.owner.get('/customers/tags'))).tags).toEqual([
    { tag: 'club', customer_count: 2 },
    { tag: 'vip', customer_count: 1 },
  ])
})
