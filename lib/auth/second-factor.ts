import { randomBytes } from 'node:crypto'
import { and, arrayContains, eq, isNull, lt, sql } from 'drizzle-orm'
import { Secret, TOTP } from 'otpauth'
import { secondFactors } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Account } from '@/lib/kernel/accounts'
import type { Context } from '@/lib/kernel/context'
import { decrypt, encrypt } from './encryption'
import { totpAlreadyEnabled, totpNotSetUp } from './errors'
import { hashCode } from './one-time-codes'
import { generatePassword } from './passwords'
import { ofAccount, type Realm } from './realm'
import { throttled } from './throttle'

type Factor = typeof secondFactors.$inferSelect
type InRealm = Pick<Realm, 'storeId'>

const STEP_MS = 30_000
const RECOVERY_CODES = 10

const compact = (code: string) => code.toLowerCase().replace(/[\s-]/g, '')

export async function findSecondFactor(ctx: Context, realm: InRealm, accountId: number) {
  const [factor] = await acrossStores(ctx)
    .select()
    .from(secondFactors)
    .where(ofAccount(secondFactors, realm, accountId))
  return factor
}

/** Makes a secret for an authenticator app. It guards nothing until `issueRecoveryCodes` confirms it. */
export async function prepareSecondFactor(ctx: Context, realm: Realm, account: Account) {
  const secret = new Secret({ size: 20 })
  const encryptedSecret = encrypt(secret.base32)
  const stored = await acrossStores(ctx)
    .insert(secondFactors)
    .values({ storeId: realm.storeId, accountId: account.id, encryptedSecret })
    .onConflictDoUpdate({
      target: [secondFactors.storeId, secondFactors.accountId],
      set: { encryptedSecret },
      setWhere: isNull(secondFactors.enabledAt),
    })
    .returning()
  if (stored.length === 0) throw totpAlreadyEnabled()
  // A colon would end the issuer's name in the address.
  const issuer = ((realm.storeId ? ctx.store?.name : ctx.platform?.name) ?? 'Stoa').replaceAll(':', ' ')
  return { secret: secret.base32, otpauth_url: new TOTP({ issuer, label: account.email, secret }).toString() }
}

/** Each statement checks and spends at once, so a code sent twice at the same moment works once. */
async function spendCode(ctx: Context, factor: Factor, typed: string): Promise<boolean> {
  const [code, timestamp] = [compact(typed), ctx.now().getTime()]
  const update = acrossStores(ctx).update(secondFactors)
  const thisFactor = eq(secondFactors.id, factor.id)
  if (!/^\d{6}$/.test(code)) {
    const hash = hashCode(code)
    const spent = await update
      .set({ recoveryHashes: sql`array_remove(${secondFactors.recoveryHashes}, ${hash})` })
      .where(and(thisFactor, arrayContains(secondFactors.recoveryHashes, [hash])))
      .returning()
    return spent.length > 0
  }
  const secret = Secret.fromBase32(decrypt(factor.encryptedSecret))
  const drift = TOTP.validate({ token: code, secret, timestamp, window: 1 })
  if (drift === null) return false
  const lastStep = Math.floor(timestamp / STEP_MS) + drift
  const spent = await update
    .set({ lastStep })
    .where(and(thisFactor, lt(secondFactors.lastStep, lastStep)))
    .returning()
  return spent.length > 0
}

/** Takes a code from the app or a recovery code. Guesses have a count of their own, which no right password resets. */
export async function checkSecondFactor(
  ctx: Context,
  factor: Factor | undefined,
  attempt: { code: string; address: string },
  refusal: () => Error,
): Promise<Factor> {
  if (!factor) throw totpNotSetUp()
  await throttled(ctx, { account: `totp ${factor.id}`, address: attempt.address }, async () => {
    if (!(await spendCode(ctx, factor, attempt.code))) throw refusal()
  })
  return factor
}

/** Switches the factor on, if it is not yet, and replaces its recovery codes. They are answered this once. */
export async function issueRecoveryCodes(ctx: Context, factor: Factor): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, () => generatePassword(randomBytes(16)))
  const stored = await acrossStores(ctx)
    .update(secondFactors)
    .set({ enabledAt: factor.enabledAt ?? ctx.now(), recoveryHashes: codes.map(compact).map(hashCode) })
    // Not if another tab has prepared a new secret meanwhile, which no code has confirmed.
    .where(and(eq(secondFactors.id, factor.id), eq(secondFactors.encryptedSecret, factor.encryptedSecret)))
    .returning()
  if (stored.length === 0) throw totpNotSetUp()
  return codes
}

export async function removeSecondFactor(ctx: Context, realm: InRealm, accountId: number): Promise<void> {
  await acrossStores(ctx)
    .delete(secondFactors)
    .where(ofAccount(secondFactors, realm, accountId))
}
