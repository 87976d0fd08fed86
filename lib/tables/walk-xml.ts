import { SaxesParser } from 'saxes'
import { MAX_CELL } from './csv-record'
import { UnreadableFile } from './unreadable-file'

export interface XmlVisitor {
  /** `name` is without its prefix. */
  open(name: string, attributes: Record<string, string>, place: { line: number; prefix: string }): void
  text(text: string): void
  close(name: string): void
}

const MAX_DEPTH = 100

const localName = (name: string) => name.slice(name.indexOf(':') + 1)

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids them, yet shops paste them into descriptions
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

/** Pauses after each piece, for the caller to take what its visitor has gathered. Entities are never expanded. */
export async function* walkXml(pieces: AsyncIterable<string>, visitor: XmlVisitor): AsyncGenerator<void> {
  const parser = new SaxesParser()
  let [depth, sinceTag, hasBegun, hasEnded] = [0, 0, false, false]
  parser.on('error', () => {
    throw new UnreadableFile({ reason: hasEnded ? 'truncated_xml' : 'malformed_xml', line: parser.line })
  })
  parser.on('doctype', (declarations) => {
    if (/<!ENTITY/i.test(declarations)) throw new UnreadableFile({ reason: 'entities' })
  })
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) parser.fail('too deep')
    sinceTag = 0
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')))
    visitor.open(localName(name), attributes, { line: parser.line, prefix })
  })
  parser.on('text', visitor.text)
  parser.on('cdata', visitor.text)
  parser.on('closetag', ({ name }) => {
    depth--
    visitor.close(localName(name))
  })
  for await (const piece of pieces) {
    // A shop's plugin often prints an empty line before the declaration.
    const text: string = hasBegun ? piece : piece.trimStart()
    hasBegun ||= text !== ''
    sinceTag += text.length
    if (sinceTag > MAX_CELL) throw new UnreadableFile({ reason: 'row_too_long', line: parser.line })
    parser.write(text.replace(FORBIDDEN, ''))
    yield
  }
  hasEnded = true
  parser.close()
}
