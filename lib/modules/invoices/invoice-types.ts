export const INVOICE_TYPES = ['invoice', 'credit_note'] as const
