import { defineModule } from '@/lib/kernel/module'

export default defineModule({ code: 'tax', version: '1.0.0', tier: 'optional' })
