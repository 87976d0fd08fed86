import { defineConfig } from '@playwright/test'

/** Only these names resolve, so no page can reach anything but the servers that the tests start. */
const HOSTS =
  'MAP *.example.test 127.0.0.1, MAP *.localhost 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND'

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/start-servers.ts',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    actionTimeout: 15_000,
    locale: 'en-GB',
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [`--host-resolver-rules=${HOSTS}`, '--disable-quic'],
    },
  },
  projects: [
    { name: 'stoa start', testIgnore: 'package/**' },
    {
      name: 'next start',
      testMatch: [
        'sale.spec.ts',
        'payments.spec.ts',
        'shopper.spec.ts',
        'http.spec.ts',
        'caching.spec.ts',
        'sign-in.spec.ts',
        'storefront.spec.ts',
      ],
      // What a page does without JavaScript is the same under either server, and only the first has the demo.
      grepInvert: /sign-in.*without JavaScript|storefront.*any preset/,
    },
  ],
})
