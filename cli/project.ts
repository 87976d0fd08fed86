import { createRequire } from 'node:module'
import path from 'node:path'

/** Where the source is, as `bin/stoa.js` found it. */
export interface Project {
  root: string
  /** The folder that holds `node_modules`. It differs from `root` when Stoa is installed as a package. */
  installRoot: string
  /** A hash of the source, which changes when it must be built again. */
  fingerprint: string
  bundle: string
}

/** The folder of an installed package, whatever its `exports` allow. */
export function packageFolder(
  root: string,
  name: string,
  exists: (file: string) => boolean,
): string | undefined {
  const folders = createRequire(path.join(root, 'package.json')).resolve.paths(name) ?? []
  return folders.map((folder) => path.join(folder, name)).find(exists)
}
