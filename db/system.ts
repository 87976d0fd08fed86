import { connect, type Database } from './connection'

/**
 * The handle that no policy restricts, in the caller's transaction if there is one.
 * `cli/check/import-rules.ts` lists the files that may import it.
 */
export function acrossStores(ctx?: { db: Database }): Database {
  return connect('system', ctx?.db)
}
