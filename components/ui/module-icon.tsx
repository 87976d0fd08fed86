import type { IconNode } from 'lucide'
import { createElement } from 'react'

/** Modules give their icons as data, so that their definitions stay free of React. */
export function ModuleIcon({ icon }: { icon: IconNode }) {
  return (
    <svg
      viewBox="0 0 24 24"
      aria-hidden="true"
      fill="none"
      stroke="currentColor"
      strokeLinecap="round"
      strokeLinejoin="round"
      className="lucide size-4"
    >
      {icon.map(([tag, attributes]) =>
        createElement(tag, { ...attributes, key: JSON.stringify(attributes) }),
      )}
    </svg>
  )
}

/** Spins while its page loads. A skeleton page instead would make every 404 and 403 a 200. */
