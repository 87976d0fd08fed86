import { renderArtwork } from '@/lib/modules/cms/site/artwork'

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }) {
  const picture = await renderArtwork((await params).file)
  if (!picture) return new Response(null, { status: 404 })
  return new Response(new Uint8Array(picture.bytes), {
    headers: { 'content-type': picture.type, 'cache-control': 'public, max-age=604800' },
  })
}
