import { categoriesSection, homeSections, productsSection } from '@/lib/modules/contracts'
import { StorefrontSlot } from '@/lib/next/storefront-slot'
import type { ShownSection } from '../../theme/shapes'
import type { ShopSettings } from '../shop-settings'
import { Hero } from './hero'
import { Questions } from './questions'
import { TextWithImage } from './text-with-image'

export function HomeSections({ settings }: { settings: ShopSettings }) {
  const { sections } = settings.theme

  function show(section: ShownSection, isFirst: boolean) {
    switch (section.type) {
      case 'hero':
        return <Hero {...{ section, settings, isFirst }} />
      case 'featured_products':
        return (
          <StorefrontSlot slot={productsSection} props={{ ...section, categoryId: section.category_id }} />
        )
      case 'categories':
        return <StorefrontSlot slot={categoriesSection} props={section} />
      case 'text_with_image':
        return <TextWithImage {...section} />
      case 'faq':
        return <Questions {...section} />
    }
  }

  return (
    <>
      {sections[0]?.type !== 'hero' && <h1 className="sr-only">{settings.name}</h1>}
      {sections.map((section, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a section is known by its place alone
        <div key={position} data-section className="first-of-type:*:mt-0 first-of-type:not-has-[h1]:pt-12">
          {show(section, position === 0)}
        </div>
      ))}
      <StorefrontSlot slot={homeSections} props={{}} />
    </>
  )
}
