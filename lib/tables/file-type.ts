import { utf16Of } from './encodings'
import type { ForeignType } from './unreadable-file'

const SIGNATURES: [RegExp, ForeignType | 'zip'][] = [
  [/^504b(0304|0506)/, 'zip'],
  [/^255044462d/, 'pdf'],
  [/^d0cf11e0/, 'xls'],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250|0000.{4}66747970)/, 'picture'],
  [/^(1f8b|377abcaf|526172211a|fd377a58|28b52ffd)/, 'archive'],
]

const isControl = (sign: string) => sign < ' ' && !'\t\n\r\f\v'.includes(sign)

/** What a file is, from its first bytes. Its name says too little. */
export function fileType(head: Buffer): ForeignType | 'zip' | 'markup' | 'text' {
  const signature = head.toString('hex', 0, 16)
  const known = SIGNATURES.find(([pattern]) => pattern.test(signature))
  if (known) return known[1]
  const text = new TextDecoder(utf16Of(head)).decode(head).trimStart()
  const controls = [...text].filter(isControl).length
  if (controls > 2 && controls > text.length / 50) return 'binary'
  if (/^(\{\s*["}]|\[\s*([{[]|\]\s*$))/.test(text)) return 'json'
  if (/^<(!doctype html|html|head|body|table|meta|div|script|br|h1)\b/i.test(text)) return 'html'
  return /^<([?!]|[\w:]+(\s|>\s*(<|$)|\/>))/.test(text) ? 'markup' : 'text'
}
