const SCRIPT = /<script src="(\/_next\/static\/[^"]+)"(?=[^>]* async)/g
const SCRIPT_HINT = /<link rel="preload" as="script"[^>]*>/g

/** A script with no `src` waits, and runs once it gets one. The timer is for a tab that is not being painted. */
const LOADER = `<script>{
const start = () => { for (const s of document.querySelectorAll('script[data-src]:not([src])')) s.src = s.dataset.src }
const pictures = [...document.querySelectorAll('img[fetchpriority=high]')].map((img) => img.decode())
const painted = new Promise((done) => new PerformanceObserver(done).observe({ type: 'paint', buffered: true }))
Promise.allSettled([painted, ...pictures]).then(() => requestAnimationFrame(() => setTimeout(start, 50)))
setTimeout(start, 1500)
}</script>`

/**
 * Holds a page's scripts back until it has been painted with its first pictures. They weigh more than all the rest,
 * would take the line and the processor from it, and a public page works without them. Next has no setting for this.
 * Nobody's text can match: React escapes `<` in markup and in its data.
 */
export function paintFirst(html: string): string {
  const end = html.lastIndexOf('</body>')
  if (end < 0) return html
  const page = html.slice(0, end).replace(SCRIPT_HINT, '').replace(SCRIPT, '<script data-src="$1"')
  return page + LOADER + html.slice(end)
}
