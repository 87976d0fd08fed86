'use client'

import { useRouter } from 'next/navigation'
import { type ReactNode, useEffect, useEffectEvent, useRef, useTransition } from 'react'
import { useShop } from '@/components/storefront/shop-context'

const queryOf = (form: HTMLFormElement) =>
  new URLSearchParams(
    [...new FormData(form)].flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  )

function show(form: HTMLFormElement, query: URLSearchParams): void {
  for (const field of form.querySelectorAll<HTMLInputElement>('[name]')) {
    const values = query.has(field.name) ? query.getAll(field.name) : ['']
    if (field.type === 'checkbox' || field.type === 'radio') field.checked = values.includes(field.value)
    else field.value = values[0] ?? ''
    // An order that the list does not offer.
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0
  }
}

const wasChanged = (form: HTMLFormElement) =>
  [...form.querySelectorAll('input')].some((field) => field.checked !== field.defaultChecked) ||
  [...form.querySelectorAll('option')].some((option) => option.defaultSelected && !option.selected)

interface FilterFormProps {
  /** The page's path from the shop's root, and the same with the filters that it shows. */
  path: string
  address: string
  children: ReactNode
}

/** A plain GET form. A script sends it at each change, as a step in the browser's history, and keeps the focus. */
export function FilterForm({ path, address, children }: FilterFormProps) {
  const [action, router] = [useShop().href(path), useRouter()]
  const [isPending, startTransition] = useTransition()
  const form = useRef<HTMLFormElement>(null)
  const shown = useRef(address)
  const sent = useRef<string>(undefined)

  function apply(fields: HTMLFormElement) {
    const query = String(queryOf(fields))
    if (query === (sent.current ?? window.location.search.slice(1))) return
    sent.current = query
    startTransition(() => router.push(query ? `${action}?${query}` : action, { scroll: false }))
  }

  const applyIfValid = useEffectEvent((fields: HTMLFormElement) => fields.checkValidity() && apply(fields))
  useEffect(() => {
    const fields = form.current
    if (!fields) return
    if (wasChanged(fields)) applyIfValid(fields)
    // React's onChange would also fire at each digit of a price.
    const changed = () => applyIfValid(fields)
    fields.addEventListener('change', changed)
    return () => fields.removeEventListener('change', changed)
  }, [])

  // The fields follow an address that came from a link or the Back button.
  useEffect(() => {
    if (isPending || !form.current) return
    if (sent.current === undefined && shown.current !== address)
      show(form.current, new URLSearchParams(address.split('?')[1]))
    shown.current = address
    sent.current = undefined
  }, [address, isPending])

  return (
    <form
      ref={form}
      action={action}
      // What the browser restored into the fields would pass for the shopper's own change.
      autoComplete="off"
      data-pending={isPending || undefined}
      onSubmit={(event) => {
        event.preventDefault()
        apply(event.currentTarget)
        event.currentTarget.querySelector<HTMLElement>(':popover-open')?.hidePopover()
      }}
      // The keyboard must not move about behind the open drawer.
      onBlur={({ target, relatedTarget }) => {
        const drawer = target.closest<HTMLElement>(':popover-open')
        if (relatedTarget && !relatedTarget.hasAttribute('popovertarget') && !drawer?.contains(relatedTarget))
          drawer?.hidePopover()
      }}
      className="contents"
    >
      {children}
    </form>
  )
}
