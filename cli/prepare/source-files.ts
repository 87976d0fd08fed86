import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'

const SOURCE =
  `app cli components db lib messages drizzle.config.ts instrumentation.ts middleware.ts next.config.ts
  package.json package-lock.json postcss.config.json server.ts tsconfig.json`.split(/\s+/)

/** The files at or below `entry`, relative to `root`, with forward slashes, in a stable order. */
export function filesBelow(root: string, entry: string): string[] {
  const full = path.join(root, entry)
  if (!existsSync(full)) return []
  if (!statSync(full).isDirectory()) return [entry]
  return readdirSync(full)
    .sort()
    .flatMap((name) => filesBelow(root, `${entry}/${name}`))
}

/** Everything that the running application is made from. */
export const sourceFiles = (root: string) =>
  SOURCE.flatMap((entry) => filesBelow(root, entry)).filter(
    (file) => !/^lib\/generated\/|\.test\.ts$|\.md$/.test(file),
  )

export function fingerprintOf(root: string, files: string[]): string {
  const hash = createHash('sha256')
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(path.join(root, file)))
  return hash.digest('hex').slice(0, 16)
}
