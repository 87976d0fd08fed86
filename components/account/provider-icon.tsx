import { KeyRound } from 'lucide-react'

/** Quarters of a ring and a bar, in Google's colours. */
const GOOGLE = [
  ['#ea4335', 'M17.7 6.300A8 8 0 0 0 4.800 8.500'],
  ['#fbbc05', 'M4.800 8.500a8 8 0 0 0 0 7'],
  ['#34a853', 'M4.800 15.500a8 8 0 0 0 12.500 2.500'],
  ['#4285f4', 'M17.300 18A8 8 0 0 0 20 12h-8'],
]

export function ProviderIcon({ id }: { id: string }) {
  if (id !== 'google' && id !== 'facebook') return <KeyRound className="size-4" />
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true" fill="none" className="size-5! shrink-0">
      {id === 'google' ? (
        GOOGLE.map(([color, path]) => <path key={color} d={path} stroke={color} strokeWidth={3.8} />)
      ) : (
        <>
          <circle cx="12" cy="12" r="10" fill="#0866ff" />
          <path d="M12 22V10.500Q12 7.500 16 7.700M8.500 13.400h7" stroke="#fff" strokeWidth={2.8} />
        </>
      )}
    </svg>
  )
}
