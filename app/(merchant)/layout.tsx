export { RootDocument as default, rootMetadata as metadata } from '@/components/shell/root-document'
