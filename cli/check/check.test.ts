import { describe, expect, test } from 'vitest'
import { LANGUAGES } from '@/lib/i18n/languages'
import { checkImports } from './import-rules'
import { readImports } from './read-imports'
import { checkTranslations } from './translations'

const MODULES = [
  { code: 'contracts', tier: 'core' },
  { code: 'cms', tier: 'core' },
  { code: 'customers', tier: 'core' },
  { code: 'stock', tier: 'optional' },
  { code: 'blog', tier: 'optional' },
  { code: 'catalog', tier: 'optional', requires: ['stock'] },
]

const at = (path) => (/^(app|db|lib)\//.test(path) ? path : `lib/modules/${path}`)

async function problemsOf(...edges) {
  const files = new Map(edges.map(([, to]) => [at(to), '']))
  for (const [from, to] of edges)
    files.set(
      at(from),
      `import { x } from '${to.startsWith('next/') ? to : `@/${at(to).replace(/(\/index)?\.ts$/, '')}`}'`,
    )
  return checkImports(await readImports(files), MODULES).join('\n')
}

describe('the import rules', () => {
  test.each([
    ['catalog/services/a.ts', 'stock/index.ts'],
    ['blog/services/a.ts', 'cms/index.ts'],
    ['catalog/schema.ts', 'stock/schema.ts'],
    ['app/(store)/store/(catalog)/page.tsx', 'catalog/components/table.ts'],
    ['lib/auth/sessions.ts', 'db/system.ts'],
  ])('let %s import %s', async (from, to) => {
    expect(await problemsOf([from, to])).toBe('')
  })

  test.each([
    ['cms/services/a.ts', 'stock/index.ts', 'never imports an optional one'],
    ['blog/services/a.ts', 'stock/index.ts', 'blog does not require stock'],
    ['app/(store)/store/(blog)/page.tsx', 'stock/index.ts', 'blog does not require stock'],
    ['catalog/services/a.ts', 'stock/services/b.ts', 'through its index.ts'],
    ['catalog/services/a.ts', 'stock/schema.ts', 'only a schema.ts'],
    ['contracts/index.ts', 'cms/index.ts', 'contracts imports no module'],
    ['lib/kernel/a.ts', 'cms/index.ts', 'the framework imports no module'],
    ['catalog/services/a.ts', 'db/system.ts', 'may not work across stores'],
    ['catalog/services/a.ts', 'next/headers', 'know nothing of Next'],
  ])('stop %s from importing %s', async (from, to, reason) => {
    expect(await problemsOf([from, to])).toContain(reason)
  })

  test('find cycles between files and between core modules', async () => {
    expect(await problemsOf(['lib/a.ts', 'lib/b.ts'], ['lib/b.ts', 'lib/a.ts'])).toContain(
      'Import cycle: lib/',
    )
    expect(await problemsOf(['cms/a.ts', 'customers/index.ts'], ['customers/b.ts', 'cms/index.ts'])).toBe(
      'Import cycle: cms → customers → cms',
    )
  })
})

describe('the translation check', () => {
  const complete = { name: 'Blog', description: 'Posts', hello: 'Hello, {name}' }

  function problemsWith(german, module = {}, source = '') {
    const files = new Map(
      LANGUAGES.map((code) => [
        `lib/modules/blog/messages/${code}.json`,
        JSON.stringify(code === 'de' ? german : complete),
      ]),
    )
    return checkTranslations(files.set('lib/modules/blog/errors.ts', source), [
      { code: 'blog', ...module },
    ]).join('\n')
  }

  test('passes four complete languages', () => {
    expect(problemsWith(complete)).toBe('')
  })

  test.each([
    [{ hello: undefined }, 'de.json: hello is missing'],
    [{ extra: 'Mehr' }, 'extra does not exist in English'],
    [{ hello: 'Hallo, {nom}' }, 'hello must use: name'],
    [{ hello: 'Hallo, {name' }, 'not a well-formed message'],
  ])('finds %j', (change, problem) => {
    expect(problemsWith({ ...complete, ...change })).toContain(problem)
  })

  test('finds a menu item, a permission and an error without words', () => {
    const found = problemsWith(
      complete,
      { menu: [{ key: 'posts' }], permissions: { store: { 'posts.view': [] } } },
      `defineError('NO_POST', 404)`,
    )
    for (const key of ['menu.posts', 'permissions.posts.view', 'errors.NO_POST'])
      expect(found).toContain(`${key} is missing`)
  })
})
