import type { PagePattern } from '@/lib/cache/public-pages'

export default ['/', '/pages/*', '/robots.txt', '/sitemap.xml', '/sitemaps/*'] satisfies PagePattern[]
