import type { OrderView, Units } from '../shapes'

type Item = OrderView['items'][number]

export const itemName = (item: Item) => [item.product_name, item.variant_name].filter(Boolean).join(', ')

export const unitsText = (order: OrderView, units: Units) =>
  order.items
    .flatMap((item) =>
      units
        .filter((line) => line.order_item_id === item.id)
        .map(({ quantity }) => `${quantity} × ${itemName(item)}`),
    )
    .join(' · ')

/** A form's quantities, by item id, as an operation takes them. An empty or zero one is left out. */
export const chosenUnits = (quantities: Record<string, number | null>): Units =>
  Object.entries(quantities).flatMap(([key, quantity]) =>
    quantity ? { order_item_id: Number(key.slice(1)), quantity } : [],
  )

/** The form library would read a bare number as a place in a list. */
export const quantitiesOf = (items: Item[], quantity: (item: Item) => number) =>
  Object.fromEntries(items.map((item) => [`i${item.id}`, quantity(item)]))
