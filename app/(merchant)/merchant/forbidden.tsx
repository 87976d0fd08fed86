export { ForbiddenPage as default } from '@/components/shell/problem-pages'
