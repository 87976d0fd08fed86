import { ChevronDown } from 'lucide-react'
import type { ReactNode } from 'react'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import type { FormAction } from '@/lib/next/action-result'
import { FORM } from './fields'
import { Unfolding } from './unfolding'

interface RowProps {
  icon: ReactNode
  title: string
  badge?: ReactNode
  text?: ReactNode
  /** A button beside it. */
  action?: ReactNode
  /** `Step`s below it. */
  children?: ReactNode
}

export function SettingRow({ icon, title, badge, text, action, children }: RowProps) {
  return (
    <li className="flex gap-3.5 px-4 py-4 text-sm sm:px-5">
      <span className="grid size-9 shrink-0 place-items-center rounded-full bg-sunken text-muted [&_svg]:size-4">
        {icon}
      </span>
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
          <div className="min-w-0 flex-1 basis-44">
            <p className="flex flex-wrap items-center gap-x-2 gap-y-1 font-medium">
              {title}
              {badge}
            </p>
            <p className="mt-0.5 text-muted wrap-anywhere">{text}</p>
          </div>
          {action}
        </div>
        {children}
      </div>
    </li>
  )
}

interface StepProps<Data> {
  label: string
  action: FormAction<Data>
  onlyWithAnswer?: boolean
  children: ReactNode
}

/** A form that unfolds. */
export function Step<Data>({ label, action, onlyWithAnswer, children }: StepProps<Data>) {
  return (
    <PlainForm action={action}>
      <Unfolding
        onlyWithAnswer={onlyWithAnswer}
        summary={
          <>
            {label}
            <ChevronDown className="size-4 transition-transform group-open:rotate-180" />
          </>
        }
      >
        <div className={`${FORM} mt-3 max-w-md`}>{children}</div>
      </Unfolding>
    </PlainForm>
  )
}

interface OneClickProps<Data> {
  label: string
  action: FormAction<Data>
  values?: Record<string, string | number | undefined>
}

export function OneClick<Data>({ label, action, values }: OneClickProps<Data>) {
  return (
    <PlainForm action={action} hidden={values}>
      <SubmitButton variant="secondary" size="small">
        {label}
      </SubmitButton>
      <PlainError className="mt-2" />
    </PlainForm>
  )
}
