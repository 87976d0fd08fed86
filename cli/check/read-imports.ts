import path from 'node:path'

export interface Import {
  /** A project file such as `db/system.ts`, or a package such as `next/headers`. */
  target: string
  typeOnly: boolean
}

export type ImportGraph = Map<string, Import[]>

const ENDINGS = ['', '.ts', '.tsx', '/index.ts']

function resolve(specifier: string, from: string, files: Map<string, string>): string {
  if (!/^(\.|@\/)/.test(specifier)) return specifier
  const base = specifier.startsWith('@/')
    ? specifier.slice(2)
    : path.posix.join(path.posix.dirname(from), specifier)
  return ENDINGS.map((ending) => base + ending).find((file) => files.has(file)) ?? base
}

/** What each TypeScript file imports. `files` maps project paths to their text. */
export async function readImports(files: Map<string, string>): Promise<ImportGraph> {
  const { default: ts } = await import('typescript')
  const graph: ImportGraph = new Map()
  for (const [file, text] of files) {
    if (!/\.tsx?$/.test(file)) continue
    const imports = ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
      target: resolve(fileName, file, files),
      typeOnly: /(import|export) type [^'"]*$/.test(text.slice(0, pos)),
    }))
    graph.set(file, imports)
  }
  return graph
}
