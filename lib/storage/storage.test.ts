import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import S3rver from 's3rver'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { diskStorage } from './disk-storage'
import { withLocalFile } from './local-file'
import { s3Storage } from './s3-storage'

const PAGE_SIZE = 10
const folder = mkdtempSync(path.join(tmpdir(), 'stoa-storage-'))
const server = new S3rver({
  address: '127.0.0.1',
  port: 0,
  silent: true,
  directory: `${folder}/s3`,
  configureBuckets: [{ name: 'files' }],
})
let port = 0

const s3 = (changes = {}) =>
  s3Storage(
    {
      BUCKET: 'files',
      ENDPOINT: `http://127.0.0.1:${port}`,
      REGION: 'us-east-1',
      ACCESS_KEY_ID: 'S3RVER',
      SECRET_ACCESS_KEY: 'S3RVER',
      ...changes,
    },
    PAGE_SIZE,
  )

beforeAll(async () => {
  port = (await server.run()).port
})
afterAll(async () => {
  server.httpServer.closeAllConnections()
  await server.close()
  rmSync(folder, { recursive: true })
})

async function keysIn(storage, below) {
  const keys = []
  for await (const { key } of storage.list(below)) keys.push(key)
  return keys.sort()
}

describe.each([
  ['disk', () => diskStorage(`${folder}/disk`)],
  ['S3', s3],
])('on %s', (kind, open) => {
  test('a file comes back byte for byte, and a second write replaces it', async () => {
    const bytes = Buffer.from(Array.from({ length: 70_000 }, (_, index) => index % 256))
    await open().put('kept/a/one.webp', Buffer.from('first'))
    await open().put('kept/a/one.webp', bytes.subarray(1))

    expect(bytes.subarray(1).equals(await open().get('kept/a/one.webp'))).toBe(true)
    const file = await open().describe('kept/a/one.webp')
    expect(file.bytes).toBe(69_999)
    expect(Math.abs(Date.now() - file.modifiedAt)).toBeLessThan(30_000)
    expect((await open().list('kept')[Symbol.asyncIterator]().next()).value).toMatchObject({
      key: 'kept/a/one.webp',
      bytes: 69_999,
    })
  })

  test.each([0, 3_000_001])('a file of %i bytes goes in and out as a stream', async (length) => {
    const bytes = Buffer.alloc(length, 'abcdefg')
    await open().putFile('large/one.bin', new Blob([bytes]))

    expect(bytes.equals(await buffer(await open().stream('large/one.bin')))).toBe(true)
    await (await open().stream('large/one.bin')).cancel()
    expect(await open().stream('large/none.bin')).toBeUndefined()
  })

  test('a file can be read at a path, and only a copy is removed afterwards', async () => {
    await open().put('lent/one.csv', Buffer.from('a,b'))
    const lent = await withLocalFile(
      'lent/one.csv',
      async (at) => ({ at, text: readFileSync(at, 'utf8') }),
      open(),
    )

    expect(lent.text).toBe('a,b')
    expect(existsSync(lent.at)).toBe(kind === 'disk')
    expect(await withLocalFile('lent/none.csv', async () => 'ran', open())).toBeUndefined()
  })

  test('a deleted file is gone, and deleting it again is no error', async () => {
    await open().put('gone/one.webp', Buffer.from('x'))
    await open().delete('gone/one.webp')
    await open().delete('gone/one.webp')

    expect(await open().get('gone/one.webp')).toBeUndefined()
    expect(await open().describe('gone/one.webp')).toBeUndefined()
    expect(await keysIn(open(), 'gone')).toEqual([])
    expect(await keysIn(open(), 'never')).toEqual([])
  })

  test('a listing has every file below its folder, beyond one page, and none beside it', async () => {
    const keys = Array.from({ length: PAGE_SIZE * 2 + 3 }, (_, index) => `many/${index % 5}/${index}.txt`)
    for (const key of keys) await open().put(key, Buffer.from('x'))
    await open().put('many-more/one.txt', Buffer.from('x'))

    expect(await keysIn(open(), 'many')).toEqual(keys.sort())
  })

  test.each(['../one.webp', 'a/../../one.webp', '/a/one.webp', 'a/one.webp?acl'])(
    '%s is no key',
    async (key) => {
      for (const method of ['put', 'putFile', 'stream', 'get', 'describe', 'delete'])
        await expect(open()[method](key, Buffer.from('x'))).rejects.toThrow('Not a storage key')
    },
  )
})

test('a wrong bucket or key is named as the cause, and not taken for a missing file', async () => {
  await expect(s3({ BUCKET: 'other' }).get('a/one.webp')).rejects.toThrow(/"other".*404 NoSuchBucket/)
  await expect(s3({ BUCKET: 'other' }).stream('a/one.webp')).rejects.toThrow('404 NoSuchBucket')
  await expect(s3({ BUCKET: 'other' }).putFile('a/one.webp', new Blob(['x']))).rejects.toThrow(
    '404 NoSuchBucket',
  )
  await expect(s3({ ACCESS_KEY_ID: 'wrong' }).get('a/one.webp')).rejects.toThrow('403 InvalidAccessKeyId')
})
