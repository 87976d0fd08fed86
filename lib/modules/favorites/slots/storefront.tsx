import { Heart } from 'lucide'
import { getTranslations } from 'next-intl/server'
import { ModuleIcon } from '@/components/ui/module-icon'
import { productActions } from '@/lib/modules/contracts'
import { HeartButton } from '../components/heart-button'

export default [
  productActions.fill(async ({ productId }) => {
    const t = await getTranslations('favorites')
    return (
      <HeartButton key={productId} productId={productId} labels={{ add: t('add'), remove: t('remove') }}>
        <ModuleIcon icon={Heart} />
      </HeartButton>
    )
  }),
]
