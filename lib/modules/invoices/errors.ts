import { defineError } from '@/lib/kernel/errors'

export const invoiceNotFound = defineError('INVOICE_NOT_FOUND', 404)
