import { URI } from 'otpauth'
import { ok } from './client'
import { PASSWORD } from './factories'

/** Switches a caller's second factor on. `code(1)` is the next one that the app will show. */
export async function enableTotp(caller) {
  const { otpauth_url } = await ok(caller.post('/auth/totp/setup', { current_password: PASSWORD }))
  const [app, start] = [URI.parse(otpauth_url), Date.now()]
  const code = (step) => app.generate({ timestamp: start + step * 30_000 })
  const { recovery_codes } = await ok(caller.post('/auth/totp/enable', { totp_code: code(0) }))
  return { app, code, recovery_codes }
}
