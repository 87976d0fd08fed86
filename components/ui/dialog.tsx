'use client'

import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Dialog as Primitive } from 'radix-ui'
import type { ReactNode } from 'react'
import { Button } from './button'

export const OVERLAY = 'fixed inset-0 z-40 bg-black/45'

export interface DialogProps {
  title: string
  description?: string
  /** The button that opens it. Without one, `open` alone decides. */
  trigger?: ReactNode
  /** For more than a few fields. */
  wide?: boolean
  open: boolean
  onOpenChange(open: boolean): void
  children: ReactNode
}

/** A sheet at the bottom of a phone, and a centred window elsewhere. */
export function Dialog({ title, description, trigger, wide, children, ...state }: DialogProps) {
  const t = useTranslations('common')
  return (
    <Primitive.Root {...state}>
      {trigger && <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>}
      <Primitive.Portal>
        <Primitive.Overlay
          className={`${OVERLAY} grid items-end justify-items-center overflow-y-auto sm:items-center sm:p-6`}
        >
          <Primitive.Content
            {...(!description && { 'aria-describedby': undefined })}
            className={`relative w-full min-w-0 animate-rise rounded-t-card border bg-surface p-5 shadow-2xl sm:rounded-card ${wide ? 'sm:max-w-2xl' : 'sm:max-w-md'}`}
          >
            <Primitive.Title className="pr-8 font-semibold wrap-anywhere">{title}</Primitive.Title>
            {description && (
              <Primitive.Description className="mt-1 text-sm text-muted">{description}</Primitive.Description>
            )}
            <div className="mt-5">{children}</div>
            <Primitive.Close asChild>
              <Button variant="ghost" size="icon" aria-label={t('close')} className="absolute top-3 right-3">
                <X />
              </Button>
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  )
}
