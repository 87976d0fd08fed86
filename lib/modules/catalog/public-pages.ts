import type { PagePattern } from '@/lib/cache/public-pages'

export default ['/products', '/products/*', '/categories/*'] satisfies PagePattern[]
