declare module '*.css'

declare module 'flag-icons/*' {
  const file: { src: string }
  export default file
}
