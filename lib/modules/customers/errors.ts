import { defineError } from '@/lib/kernel/errors'

export const emailAlreadyRegistered = defineError('EMAIL_ALREADY_REGISTERED', 400, 'email')
