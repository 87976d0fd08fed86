import type { Language } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'

// Amounts are in the currency's minor unit.

/** What a shopper needs in order to pay, kept with the order. Keys are labelled by the gateway's messages. */
export type PaymentInstructions = [key: string, value: string][]

export interface PaymentRequest {
  orderId: number
  number: string
  amount: number
  currency: string
  email: string
  language: Language
  /** The order's page. The shopper comes back to it, whether they paid or not. */
  returnUrl: string
}

export interface TransferState {
  /** The provider's id for it. */
  reference?: string
  status: 'pending' | 'succeeded' | 'failed'
}

/** These call an outside service, so never inside a transaction. Each is safe to repeat. */
export interface OnlinePayments {
  /** The address at which to pay. None if the order turns out to be paid, or its money is on the way. */
  start(ctx: StoreContext, request: PaymentRequest): Promise<string | undefined>
  /** Asks the provider about the order, and tells the ledger. */
  refresh(ctx: StoreContext, orderId: number): Promise<void>
  /** Closes whatever could still be paid. */
  abandon(ctx: StoreContext, orderId: number): Promise<void>
  /**
   * Sends money back, and answers how far that is. Keys that are the same up to a dot are attempts at one refund, of
   * which only one may go through.
   */
  refund(ctx: StoreContext, refund: { key: string; payment: string; amount: number }): Promise<TransferState>
}

export interface PaymentTerms {
  instructions: PaymentInstructions
  /** After this long, an unpaid order is cancelled. */
  minutesToPay?: number
}

export interface PaymentGateway {
  /** The `payment_method` of the API. */
  code: string
  /** Where its messages are: `{messages}.name`, `.hint`, `.pending` and `.fields.{key}`. */
  messages: string
  /** Whether the store has it switched on and set up. */
  isOffered(ctx: StoreContext): Promise<boolean>
  /** Runs in the order's transaction, so it must not call an outside service. */
  terms(ctx: StoreContext, order: { number: string }): Promise<PaymentTerms>
  /** The text of a QR code with which to pay. */
  qrCode?(instructions: PaymentInstructions, amount: number, currency: string): string | undefined
  /** The shopper may upload a proof of payment, for staff to approve. */
  takesProof?: true
  /** Without it, staff record the money that they receive, and pay refunds themselves. */
  online?: OnlinePayments
}

export const paymentGateways = defineProviderPoint<PaymentGateway>('payment-gateways')

export interface DisputeState {
  reference: string
  amount: number
  reason: string
  status: 'needs_response' | 'under_review' | 'won' | 'lost' | 'closed'
  respondBy: Date | null
}

/** Where a gateway reports. `payment` is its own id for one. A report may come twice, and in any order. */
export interface PaymentLedger {
  received(
    ctx: StoreContext,
    orderId: number,
    money: { method: string; payment: string; amount: number },
  ): Promise<void>
  /** `mismatched`: the provider took another amount or currency than was asked for, which staff must look into. */
  attempted(
    ctx: StoreContext,
    orderId: number,
    outcome: 'processing' | 'failed' | 'mismatched',
  ): Promise<void>
  /** Without `key`, it was made at the provider and not through Stoa. */
  refunded(
    ctx: StoreContext,
    orderId: number,
    refund: Required<TransferState> & { payment: string; amount: number; key?: string },
  ): Promise<void>
  disputed(ctx: StoreContext, orderId: number, dispute: DisputeState): Promise<void>
}

export const paymentLedgers = defineProviderPoint<PaymentLedger>('payment-ledgers')
