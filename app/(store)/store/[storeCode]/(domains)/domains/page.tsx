import { listDomains } from '@/lib/modules/domains/api/store'
import { StoreDomains } from '@/lib/modules/domains/components/store-domains'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('domains.menu.domains')

export default async function DomainsPage() {
  return <StoreDomains initial={await read(listDomains, {})} />
}
