import { styleText } from 'node:util'

export const paint = (style: 'bold' | 'dim' | 'green' | 'cyan', text: string) =>
  process.stdout.isTTY && !process.env.NO_COLOR ? styleText(style, text) : text

/** Shows a step while it runs and, on a terminal, its running time. */
export async function step<T>(label: string, work: () => Promise<T>): Promise<T> {
  const started = performance.now()
  const elapsed = (digits: number) =>
    paint('dim', `${((performance.now() - started) / 1000).toFixed(digits)} s`)
  const restart = process.stdout.isTTY ? '\r\x1b[K' : ''
  process.stdout.write(`  … ${label}${restart ? '' : '\n'}`)
  const ticker = restart
    ? setInterval(() => process.stdout.write(`${restart}  … ${label} ${elapsed(0)}`), 1000)
    : 0
  try {
    const result = await work()
    console.log(`${restart}  ${paint('green', '✓')} ${label} ${elapsed(1)}`)
    return result
  } catch (error) {
    process.stdout.write(restart)
    throw error
  } finally {
    clearInterval(ticker)
  }
}
