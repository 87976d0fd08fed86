import { once } from 'node:events'
import { type AddressInfo, createServer, type Server } from 'node:net'
import { SetupError } from '@/lib/config/read-variables'

/** Starts listening, and turns the usual failures into a line that names the fix. */
export async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    const advice: Record<string, string> = {
      EADDRINUSE: `Port ${port} is in use: stop the program that holds it, or set PORT to another one.`,
      EACCES: `This user may not listen on port ${port}: set PORT to 1024 or above.`,
      EADDRNOTAVAIL: `HOST=${host} is not an address of this machine: set it to 127.0.0.1 or 0.0.0.0.`,
    }
    const message = advice[(error as NodeJS.ErrnoException).code ?? '']
    throw message ? new SetupError(message) : error
  }
}

/** Proves that `port` is free and answers it. With 0, the system picks one. */
export async function freePort(port = 0, host = '127.0.0.1'): Promise<number> {
  const probe = createServer()
  await listen(probe, port, host)
  const found = (probe.address() as AddressInfo).port
  await once(probe.close(), 'close')
  return found
}
