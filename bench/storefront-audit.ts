import lighthouse from 'lighthouse'

export const FIGURES = [
  { name: 'Performance', decimals: 0 },
  { name: 'Accessibility', decimals: 0 },
  { name: 'Best practices', decimals: 0 },
  { name: 'SEO', decimals: 0 },
  { name: 'LCP (ms)', decimals: 0 },
  { name: 'Blocking (ms)', decimals: 0 },
  { name: 'Layout shift', decimals: 3 },
  { name: 'Scripts (kB)', decimals: 1 },
] as const

export type Figures = Record<(typeof FIGURES)[number]['name'], number>

export function isMet(name: keyof Figures, value: number, page: string): boolean {
  const targets: Partial<Record<keyof Figures, boolean>> = {
    Performance: value >= 95,
    Accessibility: value === 100,
    'Best practices': value === 100,
    SEO: value === 100,
    'Layout shift': value < 0.02,
    'Scripts (kB)': page !== 'product' || value <= 180,
  }
  return targets[name] ?? true
}

/** One run of Lighthouse as it comes: a mid-range phone on slow 4G, simulated. Only its CLI reports errors to its makers. */
export async function auditPage(url: string, debuggingPort: number) {
  const result = await lighthouse(url, {
    port: debuggingPort,
    hostname: '127.0.0.1',
  })
  const report = result?.lhr
  if (!report || report.runtimeError)
    throw new Error(`Lighthouse failed on ${url}: ${report?.runtimeError?.message}`)
  const score = (category: string) => Math.round((report.categories[category]?.score ?? Number.NaN) * 100)
  const measured = (audit: string) => report.audits[audit]?.numericValue ?? Number.NaN
  const resources = report.audits['resource-summary']?.details
  const scripts =
    resources?.type === 'table'
      ? resources.items.find(({ resourceType }) => resourceType === 'script')
      : undefined
  const figures: Figures = {
    Performance: score('performance'),
    Accessibility: score('accessibility'),
    'Best practices': score('best-practices'),
    SEO: score('seo'),
    'LCP (ms)': measured('largest-contentful-paint'),
    'Blocking (ms)': measured('total-blocking-time'),
    'Layout shift': measured('cumulative-layout-shift'),
    // As sent: gzipped, with the replies' headers.
    'Scripts (kB)': Number(scripts?.transferSize) / 1000,
  }
  return { figures, report }
}
