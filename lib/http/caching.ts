export const DEFAULT_CDN_TTL_SECONDS = 60

/** Browsers ask again each time; a CDN, which Stoa cannot purge, keeps a page for a short while. */
export const sharedCaching = () =>
  `public, max-age=0, s-maxage=${Number(process.env.CDN_TTL_SECONDS?.trim() || DEFAULT_CDN_TTL_SECONDS)}`
