import { UserRound } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { HEADER_ICON } from '@/components/storefront/shop-page'
import { accountFrame, headerActions } from '@/lib/modules/contracts'
import { AccountFrame } from '../components/shop/account-frame'

export default [
  accountFrame.fill((props) => <AccountFrame {...props} />),
  headerActions.fill(
    async () => (
      <ShopLink
        to="/account"
        aria-label={(await getTranslations('customers.shop'))('account')}
        className={HEADER_ICON}
      >
        <UserRound />
      </ShopLink>
    ),
    20,
  ),
]
