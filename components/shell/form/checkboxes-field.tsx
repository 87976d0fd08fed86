import { FieldError, type FieldProps } from '@/components/ui/field'
import { Hint } from '@/components/ui/hint'
import { Checkbox } from '@/components/ui/inputs'

export interface CheckboxOption {
  value: string | number
  label: string
  /** A line below the label. */
  detail?: string | null
  /** A tooltip beside it. */
  hint?: string
  disabled?: boolean
}

interface CheckboxesProps extends Omit<FieldProps, 'optional'> {
  options: CheckboxOption[]
  /** It may hold values that are not among the options, which stay. */
  value: unknown[]
  onChange(value: unknown[]): void
}

export function Checkboxes({
  label,
  hideLabel,
  hint,
  error,
  options,
  value: chosen,
  onChange,
}: CheckboxesProps) {
  return (
    <fieldset className="flex min-w-0 flex-col gap-1 text-sm">
      <legend className={hideLabel ? 'sr-only' : 'mb-1.5 font-medium'}>{label}</legend>
      {options.map(({ value, label, detail, hint, disabled }) => (
        <div key={value} className="flex items-center gap-1">
          {/* biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the control */}
          <label className="flex min-w-0 cursor-pointer gap-2.5 py-1 has-disabled:cursor-default has-disabled:text-muted">
            <Checkbox
              className="mt-0.5"
              disabled={disabled}
              checked={chosen.includes(value)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, value] : chosen.filter((other) => other !== value))
              }
            />
            <span className="min-w-0">
              {label}
              {detail && <span className="block text-[0.8125rem] text-muted">{detail}</span>}
            </span>
          </label>
          {hint && <Hint>{hint}</Hint>}
        </div>
      ))}
      {error ? (
        <FieldError>{error}</FieldError>
      ) : (
        hint && <p className="text-[0.8125rem] text-muted">{hint}</p>
      )}
    </fieldset>
  )
}
