import { modules, operations } from '@/lib/generated/modules'
import { createApi } from './create-api'

export const api = createApi(modules, operations)
