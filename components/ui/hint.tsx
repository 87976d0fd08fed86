'use client'

import { Info } from 'lucide-react'
import { Tooltip } from 'radix-ui'
import { useState } from 'react'

/** A tooltip that opens on hover, on focus and, as a phone has neither, on a tap. */
export function Hint({ children }: { children: string }) {
  const [open, setOpen] = useState(false)
  return (
    <Tooltip.Provider delayDuration={100}>
      <Tooltip.Root open={open} onOpenChange={setOpen}>
        <Tooltip.Trigger
          type="button"
          aria-label={children}
          onClick={(event) => {
            // The tooltip's own handler would close it.
            event.preventDefault()
            setOpen(true)
          }}
          className="grid size-6 shrink-0 place-items-center rounded-full text-muted hover:text-ink"
        >
          <Info className="size-3.5" />
        </Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content
            sideOffset={4}
            collisionPadding={8}
            className="z-50 max-w-64 rounded-control bg-ink px-3 py-2 text-[0.8125rem] text-surface shadow-lg"
          >
            {children}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  )
}
