import { jwtVerify, SignJWT } from 'jose'
import type { SessionSubject } from '@/lib/kernel/accounts'
import { invalidToken, tokenExpired } from '@/lib/kernel/errors'
import type { Audience } from '@/lib/kernel/surfaces'
import { deriveKey } from './keys'

export interface Claims extends SessionSubject {
  storeId?: number
  expiresAt: Date
}

const ISSUER = 'stoa'

export function signToken(claims: Claims, now: Date): Promise<string> {
  return new SignJWT({ sid: claims.sessionId, store_id: claims.storeId, platform_id: claims.platformId })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setIssuer(ISSUER)
    .setAudience(claims.audience)
    .setSubject(String(claims.subjectId))
    .setIssuedAt(now)
    .setExpirationTime(claims.expiresAt)
    .sign(deriveKey('token'))
}

/** Checks signature, audience and expiry. Whether the session still lives is checked by `authenticate`. */
export async function readToken(token: string, audience: Audience, now: Date): Promise<Claims> {
  const options = { issuer: ISSUER, audience, algorithms: ['HS256'], currentDate: now }
  const { payload } = await jwtVerify<{ sid: string; store_id?: number; platform_id?: number }>(
    token,
    deriveKey('token'),
    options,
  ).catch((error: { code?: string }) => {
    throw error.code === 'ERR_JWT_EXPIRED' ? tokenExpired() : invalidToken()
  })
  return {
    audience,
    subjectId: Number(payload.sub),
    sessionId: payload.sid,
    storeId: payload.store_id,
    platformId: payload.platform_id,
    expiresAt: new Date((payload.exp ?? 0) * 1000),
  }
}
