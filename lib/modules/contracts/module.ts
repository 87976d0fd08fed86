import { defineModule } from '@/lib/kernel/module'

export default defineModule({ code: 'contracts', version: '1.0.0', tier: 'core' })
