export { VerifyEmailPage as default } from '@/lib/modules/tenancy/components/entry-pages'
