'use client'

import { Check } from 'lucide-react'
import { DropdownMenu } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'

export const POPOVER = 'z-50 animate-rise rounded-card border bg-surface p-1 text-sm shadow-xl'

export const MENU_ITEM =
  'flex min-h-control cursor-pointer items-center gap-2.5 rounded-control px-2.5 outline-none data-highlighted:bg-sunken data-[selected=true]:bg-sunken [&_svg]:size-4 [&_svg]:text-muted'

export function Menu({ trigger, children }: { trigger: ReactNode; children: ReactNode }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={6}
          collisionPadding={8}
          className={`${POPOVER} max-h-(--radix-dropdown-menu-content-available-height) min-w-56 overflow-y-auto`}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  )
}

export const MenuItem = (props: ComponentProps<typeof DropdownMenu.Item>) => (
  <DropdownMenu.Item className={MENU_ITEM} {...props} />
)

export const MenuSeparator = () => <DropdownMenu.Separator className="-mx-1 my-1 border-t" />

interface ChoicesProps<Value> {
  value: Value
  choices: { value: Value; label: string; icon: ReactNode }[]
  onChoose(value: Value): void
}

export function MenuChoices<Value extends string>({ value, choices, onChoose }: ChoicesProps<Value>) {
  return (
    <DropdownMenu.RadioGroup value={value} onValueChange={(chosen) => onChoose(chosen as Value)}>
      {choices.map((choice) => (
        <DropdownMenu.RadioItem key={choice.value} value={choice.value} className={MENU_ITEM}>
          {choice.icon}
          <span className="flex-1">{choice.label}</span>
          <DropdownMenu.ItemIndicator>
            <Check />
          </DropdownMenu.ItemIndicator>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  )
}
