import { z } from 'zod'
import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { getPaymentSettings, savePaymentSettings } from '../services/payment-settings'
import { settingsChanges, settingsShape, stripeShape } from '../shapes'
import * as account from '../stripe/account'

const operation = operationsOf('payments', 'store')

export const getPaymentMethods = operation({
  route: 'GET /payment-methods',
  summary: 'How shoppers may pay',
  permission: 'payments.manage',
  input: nothing(),
  output: settingsShape,
  handler: getPaymentSettings,
})

export const updatePaymentMethods = operation({
  route: 'PUT /payment-methods',
  summary: 'Switch and set up the ways to pay',
  permission: 'payments.manage',
  audit: 'payment_methods.updated',
  snapshot: getPaymentSettings,
  input: settingsChanges,
  output: settingsShape,
  handler: savePaymentSettings,
})

export const getStripe = operation({
  route: 'GET /payment-methods/stripe',
  summary: 'How far the store’s Stripe account is',
  permission: 'payments.manage',
  input: nothing(),
  output: stripeShape,
  handler: account.currentStripeState,
})

export const connectStripe = operation({
  route: 'POST /payment-methods/stripe',
  summary: 'Open a Stripe account for the store if it has none, and answer where to complete it',
  permission: 'payments.manage',
  audit: 'payment_methods.stripe_connected',
  snapshot: account.describeStripe,
  outsideTransaction: true,
  input: nothing(),
  output: z.object({ onboarding_url: z.string() }),
  handler: async (ctx) => ({ onboarding_url: await account.onboardingUrl(ctx) }),
})

export const disconnectStripe = operation({
  route: 'DELETE /payment-methods/stripe',
  summary: 'Stop taking payments on the store’s Stripe account',
  permission: 'payments.manage',
  audit: 'payment_methods.stripe_disconnected',
  snapshot: account.describeStripe,
  input: nothing(),
  output: stripeShape,
  handler: (ctx) => account.disconnectAccount(ctx).then(() => account.describeStripe(ctx)),
})
