export type ArtworkName = 'pottery' | 'vase' | 'mug' | 'teapot' | 'jug' | 'wine' | 'prints' | 'share'

/** Link previews do not all read WebP. */
export const artworkFile = (name: ArtworkName) => `${name}.${name === 'share' ? 'jpg' : 'webp'}`

/** The same on every platform, so it is asked for at the host's root. */
export const artworkPath = (name: ArtworkName) => `/artwork/${artworkFile(name)}`
