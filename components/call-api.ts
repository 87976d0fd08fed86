import type { Surface } from '@/lib/kernel/surfaces'

export interface ApiTarget {
  surface: Surface
  /** Stores share a host, so a call from the browser always names its own. */
  storeCode?: string
}

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message)
  }
}

/** Calls the API from the browser, with the surface's cookie. A body makes it a POST, unless `method` says otherwise. */
export async function callApi<Reply>(
  { surface, storeCode }: ApiTarget,
  path: string,
  body?: object,
  signal?: AbortSignal,
  method = body ? 'POST' : 'GET',
) {
  const isJson = body && !(body instanceof FormData)
  const response = await fetch(`/api/v1/${surface}${path}`, {
    signal,
    method,
    body: isJson ? JSON.stringify(body) : body,
    headers: {
      'x-language': document.documentElement.lang,
      ...(storeCode && { 'x-store-code': storeCode }),
      ...(isJson && { 'content-type': 'application/json' }),
    },
  })
  const reply = await response.json()
  if (!response.ok) throw new ApiError(reply.message, response.status)
  return reply as Reply
}

/** What the API said, or `otherwise` when it was not reached. */
export const failureText = (error: unknown, otherwise: string) =>
  error instanceof ApiError ? error.message : otherwise
