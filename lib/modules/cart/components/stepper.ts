import { NO_SPINNER } from '@/components/ui/inputs'

/** The looks of a quantity between a minus and a plus. */
export const STEPPER = {
  frame: 'flex w-fit items-center rounded-control border border-line-strong',
  button:
    'grid h-full w-10 place-items-center rounded-control aria-disabled:cursor-default! aria-disabled:opacity-30 [&_svg]:size-3.5',
  field: `h-full w-11 rounded-control text-center text-base tabular-nums -outline-offset-2 ${NO_SPINNER}`,
}
