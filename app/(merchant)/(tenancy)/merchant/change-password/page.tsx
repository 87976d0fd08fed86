export { ChangePasswordPage as default } from '@/lib/modules/tenancy/components/entry-pages'
