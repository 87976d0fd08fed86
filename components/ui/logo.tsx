import type { CSSProperties } from 'react'

export const STOA_ACCENT = '#3b4fd8'

/** A platform's own mark or else Stoa's, a colonnade. */
export function Logo({ src, className = 'size-8' }: { src?: string | null; className?: string }) {
  if (src) return <img src={src} alt="" className={`shrink-0 rounded-[25%] object-contain ${className}`} />
  return (
    <svg viewBox="0 0 32 32" aria-hidden="true" className={`shrink-0 ${className}`}>
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <path
        d="M7 12.5 16 7l9 5.500zM8.500 14h3v8h-3zm6 0h3v8h-3zm6 0h3v8h-3zM7 23.500h18V25H7z"
        className="fill-on-accent"
      />
    </svg>
  )
}

const icon = (svg: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${svg}</svg>`)}`

/** A tab icon with a name's first letter. */
export function letterIcon(name: string, colour: string): string {
  const letter = /\p{L}|\d/u.exec(name)?.[0].toUpperCase() ?? ''
  return icon(
    `<rect width="32" height="32" rx="8" fill="${colour}"/><text x="16" y="23" text-anchor="middle" font-family="sans-serif" font-size="20" font-weight="600" fill="#fff">${letter}</text>`,
  )
}

/** The tokens for a brand's colour, which is dark enough for white text. Dark mode gets a paler shade. */
export const accentStyle = (color: string | null) =>
  color
    ? ({
        '--color-accent': `light-dark(${color}, color-mix(in oklab, ${color} 45%, white))`,
        '--color-on-accent': `light-dark(white, color-mix(in oklab, ${color} 25%, black))`,
      } as CSSProperties)
    : undefined
