export { generateMetadata, RootDocument as default } from '@/components/shell/root-document'
