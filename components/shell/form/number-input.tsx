'use client'

import { useLocale } from 'next-intl'
import { type ComponentProps, useState } from 'react'
import { Input } from '@/components/ui/inputs'
import { parseDecimal } from '@/lib/money/parse-decimal'

type Value = number | string | null | undefined

interface NumberInputProps extends Omit<ComponentProps<typeof Input>, 'value' | 'onChange'> {
  value: Value
  digits: number
  /** A number, null when empty, or the text itself when it is no number, for the server to refuse by name. */
  onChange(value: Value): void
}

/** Takes `12,50` and `12.50` alike, and shows the number in the reader's way once they move on. */
export function NumberInput({ value, digits, onChange, onBlur, ...props }: NumberInputProps) {
  const [typed, setTyped] = useState<string>()
  const separator = useLocale() === 'en' ? '.' : ','
  const exact = typeof value === 'number' && Number(value.toFixed(digits)) === value
  const shown =
    typeof value === 'number'
      ? (exact ? value.toFixed(digits) : String(value)).replace('.', separator)
      : (value ?? '')
  return (
    <Input
      {...props}
      inputMode={digits > 0 ? 'decimal' : 'numeric'}
      autoComplete="off"
      className="tabular-nums"
      value={typed ?? shown}
      onChange={({ target: { value: text } }) => {
        setTyped(text)
        onChange(text.trim() === '' ? null : (parseDecimal(text, digits) ?? text))
      }}
      onBlur={(event) => {
        setTyped(undefined)
        onBlur?.(event)
      }}
    />
  )
}
