import { ArrowUpRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { buttonClasses } from '@/components/ui/button'

/** Opens in a new tab. Without children it shows the address itself, as a text link. */
export function ExternalLink({ href, children }: { href: string; children?: ReactNode }) {
  return (
    <a
      href={href}
      target="_blank"
      rel="noreferrer"
      className={children ? buttonClasses() : 'text-accent wrap-anywhere hover:underline'}
    >
      {children ?? href.replace(/^https?:\/\//, '')}
      <ArrowUpRight className="ml-0.5 inline size-3.5" />
    </a>
  )
}
