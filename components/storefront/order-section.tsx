import type { ReactNode } from 'react'
import { TEXT_LINK } from './shop-page'

/** A part of the page on which a shopper follows an order. */
export function OrderSection({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="flex flex-col gap-3 text-sm">
      <h2 className="heading text-2xl">{title}</h2>
      {children}
    </section>
  )
}

export function FileRow({
  icon,
  href,
  name,
  children,
}: {
  icon: ReactNode
  href: string
  name: string
  children: ReactNode
}) {
  return (
    <div className="flex items-center gap-3.5">
      <span className="grid size-11 shrink-0 place-items-center rounded-full bg-sunken [&_svg]:size-4.5">
        {icon}
      </span>
      <div className="min-w-0">
        <a href={href} className={`${TEXT_LINK} inline-block py-0.5 font-medium wrap-anywhere`}>
          {name}
        </a>
        <p className="text-muted">{children}</p>
      </div>
    </div>
  )
}
