export { SiteFrame as default } from '@/lib/modules/cms/components/site/site-frame'
