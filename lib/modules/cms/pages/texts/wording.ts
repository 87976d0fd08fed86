export interface Wording {
  title: string
  description: string
  /** A block each: `## ` starts a heading, and a list is an array. */
  body: (string | string[])[]
}

export const asHtml = (body: Wording['body']) =>
  body
    .map((block) => {
      if (Array.isArray(block)) return `<ul>${block.map((item) => `<li><p>${item}</p></li>`).join('')}</ul>`
      return block.startsWith('## ') ? `<h2>${block.slice(3)}</h2>` : `<p>${block}</p>`
    })
    .join('')
