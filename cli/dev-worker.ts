import { modules } from '@/lib/generated/modules'
import { startWorker } from '@/lib/jobs/worker'
import { untilStopped } from './shutdown'

const worker = await startWorker(modules)
await untilStopped()
await worker.stop()
process.exit()
