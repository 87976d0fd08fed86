import { useTranslations } from 'next-intl'
import { type ComponentProps, useActionState } from 'react'
import { Notice } from '@/components/ui/notice'
import type { FormAction, FormState } from '@/lib/next/action-result'

interface CartFormProps extends Omit<ComponentProps<'form'>, 'action' | 'onSubmit'> {
  /** Takes the form when the browser posts it itself, and `onSend` when there is a script. */
  action(previous: never, form: FormData): Promise<FormState>
  onSend(form: FormData): void
  line: { product_id: number; variant_id?: number }
}

export function CartForm({ action, onSend, line, children, ...props }: CartFormProps) {
  const t = useTranslations('cart.shop')
  const [{ error }, post] = useActionState(action as FormAction, {})
  return (
    <form
      action={post}
      onSubmit={(event) => {
        event.preventDefault()
        onSend(new FormData(event.currentTarget))
      }}
      {...props}
    >
      {Object.entries({ session_id: 'current', ...line }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {children}
      {error && (
        <Notice tone="danger" className="order-last mt-3 w-full">
          {error.fields.variant_id ? t('no_such_variant') : error.message}
        </Notice>
      )}
    </form>
  )
}
