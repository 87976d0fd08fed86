import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { crc32, deflateRawSync } from 'node:zlib'

// For the tests of this folder and of its callers.

export async function withFile<Result>(content: string | Buffer, use: (path: string) => Promise<Result>) {
  const folder = await mkdtemp(join(tmpdir(), 'stoa-sample-'))
  try {
    await writeFile(join(folder, 'upload'), content)
    return await use(join(folder, 'upload'))
  } finally {
    await rm(folder, { recursive: true })
  }
}

function littleEndian(...fields: [value: number, bytes: number][]): Buffer {
  return Buffer.concat(
    fields.map(([value, bytes]) => {
      const field = Buffer.alloc(bytes)
      field.writeUIntLE(value, 0, bytes)
      return field
    }),
  )
}

/** `statedSize` makes the directory lie about what the parts unpack to. */
export function zipOf(parts: Record<string, string>, statedSize?: number): Buffer {
  const [bodies, directory]: [Buffer[], Buffer[]] = [[], []]
  let offset = 0
  for (const [path, text] of Object.entries(parts)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(text)]
    const packed = deflateRawSync(bytes)
    const sizes = littleEndian(
      [crc32(bytes), 4],
      [packed.length, 4],
      [statedSize ?? bytes.length, 4],
      [name.length, 4],
    )
    const about = Buffer.concat([littleEndian([20, 4], [8, 6]), sizes])
    bodies.push(Buffer.from('PK\x03\x04'), about, name, packed)
    directory.push(Buffer.from('PK\x01\x02\x14\0'), about, Buffer.alloc(10), littleEndian([offset, 4]), name)
    offset += 30 + name.length + packed.length
  }
  const [count, listing] = [Object.keys(parts).length, Buffer.concat(directory)]
  const end = littleEndian([0, 4], [count, 2], [count, 2], [listing.length, 4], [offset, 6])
  return Buffer.concat([...bodies, listing, Buffer.from('PK\x05\x06'), end])
}

type Sheet = (string | number | null)[][]

/** The parts of a workbook with these sheets, by name. Null is a cell that is left out. */
export function workbookOf(sheets: Record<string, Sheet>): Record<string, string> {
  const strings: string[] = []
  const cell = (value: string | number | null, reference: string) => {
    if (value === null) return ''
    if (typeof value === 'number') return `<c r="${reference}"><v>${value.toPrecision(17)}</v></c>`
    return `<c r="${reference}" t="s"><v>${strings.push(`<si><t>${value}</t></si>`) - 1}</v></c>`
  }
  const row = (cells: Sheet[number], at: number) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, `${String.fromCharCode(65 + column)}${at + 1}`)).join('')}</row>`
  const names = Object.keys(sheets)
  const links = names.map((_, at) => `<Relationship Id="r${at}" Target="sheet${at}.xml"/>`).join('')
  return {
    'xl/workbook.xml': `<workbook>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<links>${links}<Relationship Type="a/sharedStrings" Target="/xl/texts.xml"/></links>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/sheet${at}.xml`,
        `<worksheet>${rows.map(row).join('')}</worksheet>`,
      ]),
    ),
    'xl/texts.xml': `<sst>${strings.join('')}</sst>`,
  }
}
