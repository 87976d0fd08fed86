import { defineConfig } from '@playwright/test'
import config from '../../playwright.config'

export default defineConfig({
  ...config,
  testDir: '.',
  globalSetup: undefined,
  projects: undefined,
  timeout: 900_000,
})
