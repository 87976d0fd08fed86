import type { CookieJar } from '@/lib/auth/after-sign-in'
import type { StoreContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { addFavorite, requireOnSale } from './favorites'

const KEEP_SECONDS = 1800

const cookie = ({ store }: StoreContext) => ({ name: `favorite_${store.code}`, httpOnly: true })

/** A guest who presses the heart is sent to sign in, and should not have to press it again. */
export async function rememberWish(ctx: StoreContext, productId: number, browser: CookieJar): Promise<void> {
  await requireOnSale(ctx, productId)
  browser.setCookie({ ...cookie(ctx), value: String(productId), maxAge: KEEP_SECONDS })
}

export async function adoptWish(ctx: StoreContext, customerId: number, browser: CookieJar): Promise<void> {
  const wish = browser.cookie(cookie(ctx).name)
  if (!wish || !/^[1-9]\d{0,14}$/.test(wish)) return
  browser.setCookie({ ...cookie(ctx), value: '', maxAge: 0 })
  await addFavorite(ctx, customerId, Number(wish)).catch((error: unknown) => {
    // The product has gone since, or the list is full: the heart simply stays empty.
    if (!isAppError(error)) throw error
  })
}
