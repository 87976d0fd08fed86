import { api } from '@/lib/api/app'

/** Mounts the API in a route handler, for when Next runs without `server.ts`, as on Vercel. */
export const serveApi = (request: Request) => api.fetch(request)
