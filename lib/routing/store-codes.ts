export const STORE_CODE = /^[a-z0-9][a-z0-9-]{1,48}[a-z0-9]$/

export const PLATFORM_CODE = /^[a-z0-9-]{2,50}$/

/** Names that Stoa or common infrastructure needs as a subdomain or as a path below `/store`. */
export const RESERVED_CODES = new Set(
  `admin api app assets auth cdn docs forgot-password ftp imap localhost login mail merchant platform platforms
  pop smtp static status store storefront uploads www`.split(/\s+/),
)
