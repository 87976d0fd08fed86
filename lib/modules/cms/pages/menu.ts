import { FileText, Globe } from 'lucide'
import type { MenuItem } from '@/lib/kernel/module'

export const pageMenu: MenuItem[] = [
  {
    surface: 'store',
    key: 'pages',
    path: '/pages',
    icon: FileText,
    group: 'catalog',
    order: 70,
    permission: 'pages.manage',
  },
  {
    surface: 'admin',
    key: 'sites',
    path: '/content',
    icon: Globe,
    group: 'tenants',
    order: 40,
    permission: 'platform_pages.manage',
  },
]
