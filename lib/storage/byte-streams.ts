/** Asks for a chunk only when one is wanted, so a stream that nobody reads has opened nothing. */
export function streamOf(
  chunks: AsyncIterable<Uint8Array | string>,
  onCancel?: () => void,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]()
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await iterator.next()
        if (done) controller.close()
        else controller.enqueue(typeof value === 'string' ? Buffer.from(value) : value)
      },
      async cancel() {
        onCancel?.()
        await iterator.return?.()
      },
    },
    { highWaterMark: 0 },
  )
}

/** Leaving the loop early cancels the stream. */
export const chunksOf = (stream: ReadableStream<Uint8Array>) => stream as unknown as AsyncIterable<Uint8Array>
