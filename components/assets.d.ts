declare module '*.css'

declare module 'flag-icons/*' {
  const file: { src: string }
  export default file
}

declare module '*.woff2' {
  const address: string
  export default address
}
