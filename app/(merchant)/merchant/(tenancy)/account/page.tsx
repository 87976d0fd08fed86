export { AccountPage as default, generateMetadata } from '@/lib/modules/tenancy/components/account-page'
