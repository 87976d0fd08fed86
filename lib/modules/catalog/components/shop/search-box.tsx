'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { type KeyboardEvent, useId, useRef, useState } from 'react'
import { useShop } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { Input } from '@/components/ui/inputs'
import { SuggestionList } from './suggestion-list'
import { useSuggestions } from './use-suggestions'

const NONE = -1

interface SearchBoxProps {
  label: string
  /** For a second search on a page, as landmarks of one kind need names. */
  name?: string
  initial?: string
  className?: string
}

/** A plain search form. With a script it is a combobox: the arrows choose a suggestion, and Enter opens it. */
export function SearchBox({ label, name, initial, className }: SearchBoxProps) {
  const [t, { href }, router, id] = [useTranslations('catalog.shop'), useShop(), useRouter(), useId()]
  const input = useRef<HTMLInputElement>(null)
  const [typed, setTyped] = useState('')
  const [active, setActive] = useState(NONE)
  const [isOpen, setOpen] = useState(false)
  const found = useSuggestions(typed)
  const shown = isOpen ? found : undefined
  const allResults = (search: string) => `/products?${new URLSearchParams({ search: search.trim() })}`
  const paths = shown?.total
    ? [...shown.suggestions.map(({ slug }) => `/products/${slug}`), allResults(typed)]
    : []

  function close() {
    setOpen(false)
    setActive(NONE)
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape' && shown) {
      event.preventDefault()
      close()
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault()
      setOpen(true)
      // The field itself is a stop on the round.
      const stops = paths.length + 1
      const next = ((active + 1 + (event.key === 'ArrowDown' ? 1 : -1) + stops) % stops) - 1
      setActive(next)
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' })
    }
  }

  return (
    <search aria-label={name} className={className}>
      <form
        action={href('/products')}
        onSubmit={(event) => {
          event.preventDefault()
          router.push(href(paths[active] ?? allResults(input.current?.value ?? '')))
          close()
          event.currentTarget.closest('details')?.removeAttribute('open')
        }}
        className="relative flex gap-2"
      >
        <Input
          ref={input}
          type="search"
          name="search"
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={paths.length > 0}
          aria-controls={paths.length > 0 ? id : undefined}
          aria-activedescendant={paths[active] && `${id}-${active}`}
          placeholder={label}
          defaultValue={initial}
          required
          maxLength={200}
          autoComplete="off"
          onChange={({ target }) => {
            setTyped(target.value)
            setActive(NONE)
            setOpen(true)
          }}
          onKeyDown={onKeyDown}
          onBlur={close}
        />
        <button type="submit" className={buttonClasses({ variant: 'primary', className: 'sm:px-7' })}>
          {t('search')}
        </button>
        {shown && <SuggestionList {...{ id, paths, active }} {...shown} onChoose={close} />}
        <p role="status" className="sr-only">
          {shown && t('product_count', { count: shown.total })}
        </p>
      </form>
    </search>
  )
}
