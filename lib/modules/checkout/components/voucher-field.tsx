import { useTranslations } from 'next-intl'
import { Button } from '@/components/ui/button'
import { Field } from '@/components/ui/field'
import { Input } from '@/components/ui/inputs'
import { usePlainForm } from '@/components/ui/plain-form'

/** Without a script there is no button: the order is refused once, which shows the new total to confirm. */
export function VoucherField({ problem, onApply }: { problem?: string; onApply(): void }) {
  const t = useTranslations('checkout.shop')
  const { values } = usePlainForm().state
  return (
    <Field label={t('fields.voucher_code')} error={problem} optional>
      {(control) => (
        <div className="flex gap-2">
          <Input
            {...control}
            name="voucher_code"
            maxLength={60}
            autoComplete="off"
            autoCapitalize="characters"
            defaultValue={values?.voucher_code}
            onKeyDown={(event) => {
              // Enter would otherwise place the order.
              if (event.key !== 'Enter') return
              event.preventDefault()
              onApply()
            }}
          />
          <Button className="noscript:hidden" onClick={() => onApply()}>
            {t('apply')}
          </Button>
        </div>
      )}
    </Field>
  )
}
