import type { NextConfig } from 'next'
import createNextIntlPlugin from 'next-intl/plugin'

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // One cached copy serves everyone, so its metadata is in the head, where every crawler looks.
  htmlLimitedBots: /./,
  // `npm run check` runs the type checker; a second run would only slow every first start.
  typescript: { ignoreBuildErrors: true },
  // An installed package builds in a copy of its source, below the folder that holds node_modules.
  turbopack: { root: process.env.STOA_INSTALL_ROOT ?? process.cwd() },
  // Otherwise Next renames 127.0.0.1 to localhost, takes the middleware's rewrites for another server's, and proxies them.
  skipProxyUrlNormalize: true,
  serverExternalPackages: ['postgres', 'pdfkit'],
  // Looked up at run time, where tracing cannot see it.
  outputFileTracingIncludes: {
    '/**': [
      './node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed{,-Bold}.ttf',
      './node_modules/{heic-decode,libheif-js}/**',
    ],
  },
  // A prefetched page is used for 30 seconds, the least that Next allows.
  experimental: { authInterrupts: true, agentUpgrade: false, staleTimes: { static: 30 } },
  rewrites: async () => [
    { source: '/v1/:path*', has: [{ type: 'host', value: 'api\\..+' }], destination: '/api/v1/:path*' },
  ],
}

export default createNextIntlPlugin('./lib/next/intl-request.ts')(config)
