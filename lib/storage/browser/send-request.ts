import { ApiError } from '@/components/call-api'
import type { DashboardInfo } from '@/components/shell/dashboard-context'

/** Like a dashboard's `api`, with any method, and with the progress of sending, which `fetch` does not tell. */
export function sendRequest<Reply>(
  { surface, storeCode, storeId }: DashboardInfo,
  route: `${'POST' | 'PUT'} /${string}`,
  body: object,
  onProgress?: (share: number) => void,
): Promise<Reply> {
  const [method = '', path] = route.split(' ')
  const request = new XMLHttpRequest()
  request.open(method, `/api/v1/${surface}${path}${storeId ? `?store_id=${storeId}` : ''}`)
  request.responseType = 'json'
  request.setRequestHeader('x-language', document.documentElement.lang)
  if (storeCode) request.setRequestHeader('x-store-code', storeCode)
  if (!(body instanceof FormData)) request.setRequestHeader('content-type', 'application/json')
  request.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 0)
  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const { status, response } = request
      if (!response) reject(new Error('The API did not answer'))
      else if (status < 300) resolve(response)
      else reject(new ApiError(response.message, status))
    }
    request.send(body instanceof FormData ? body : JSON.stringify(body))
  })
}
