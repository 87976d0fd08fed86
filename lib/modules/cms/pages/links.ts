/** In cleaned HTML, a link such as `/products` starts at the site's root, which in path mode is not the host's. */
export const linksWithin = (html: string, href: (path: string) => string) =>
  html.replace(/(<a [^>]*?href=")(\/[^"]*)/g, (_, start: string, path: string) => start + href(path))
