/** Rows on one page of a dashboard table. */
export const PAGE_SIZE = 20

/** The `page` of an address, counted from 1. Anything unusable is the first page. */
export const pageNumber = (page: unknown) => (/^[1-9]\d{0,5}$/.test(String(page)) ? Number(page) : 1)
