import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['{cli,db,lib,test}/**/*.test.ts'],
    globalSetup: 'test/global-setup.ts',
    // Every test opens stores of its own, so files can share a process and a database.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 60_000,
  },
})
