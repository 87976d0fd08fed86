'use client'

import { ArrowDown, ArrowUp, CornerDownRight, FolderTree, Pencil, Plus, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ComponentProps } from 'react'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { PageHeader } from '@/components/shell/page'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import { TextLink } from '@/components/shell/text-link'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { createCategory, deleteCategory, updateCategory } from '../actions'
import type { ManagedCategory } from '../shapes'
import type { CatalogSetup } from './catalog-setup'
import { categoryOptions } from './category-options'

interface CategoryDialogProps extends Pick<ComponentProps<typeof FormDialog>, 'trigger' | 'onClose'> {
  setup: CatalogSetup
  category?: ManagedCategory
  parentId?: number | null
}

function CategoryDialog({ setup, category, parentId, ...dialog }: CategoryDialogProps) {
  const [t, { storeId: store_id }] = [useTranslations(), useDashboard()]
  const [, ...others] = setup.languages
  const parents = categoryOptions(setup.categories).filter(({ value }) => value !== String(category?.id))
  return (
    <FormDialog
      {...dialog}
      title={category?.name ?? t('catalog.categories.add')}
      submitLabel={t('shell.form.save')}
      success={t('shell.form.saved')}
      defaults={{
        name: category?.name ?? '',
        slug: category?.slug,
        parent_id: String(parentId ?? ''),
        translations: Object.fromEntries(
          others.map((language) => [language, category?.translations[language] ?? '']),
        ),
      }}
      action={(values) => {
        const input = { ...values, store_id, parent_id: Number(values.parent_id) || null }
        return category ? updateCategory({ ...input, id: category.id }) : createCategory(input)
      }}
      items={[
        { name: 'name', label: t('catalog.categories.name') },
        ...others.map((language) => ({
          name: `translations.${language}`,
          label: LANGUAGE_NAMES[language],
          half: true,
          optional: true,
        })),
        {
          name: 'parent_id',
          kind: 'select',
          label: t('catalog.categories.parent'),
          options: [{ value: '', label: t('catalog.categories.top') }, ...parents],
        },
        category && { name: 'slug', label: t('catalog.fields.slug'), hint: t('catalog.fields.slug_hint') },
      ]}
    />
  )
}

export function CategoryTree({ setup }: { setup: CatalogSetup }) {
  const [t, { can, href, storeId: store_id }] = [useTranslations('catalog'), useDashboard()]
  const { categories } = setup
  const add = can('products.manage') && (
    <CategoryDialog
      setup={setup}
      trigger={
        <Button variant="primary">
          <Plus />
          {t('categories.add')}
        </Button>
      }
    />
  )

  function menuOf(category: ManagedCategory) {
    const { id, name, parent_id, position } = category
    const isLast = !categories.some((other) => other.parent_id === parent_id && other.position > position)
    const move = (by: number) => ({
      run: () => updateCategory({ id, store_id, position: position + by }),
      success: t('categories.moved'),
    })
    return (
      <ActionMenu
        rowName={name}
        actions={[
          {
            label: t('categories.edit'),
            icon: <Pencil />,
            dialog: (onClose) => <CategoryDialog {...{ setup, category, onClose }} parentId={parent_id} />,
          },
          {
            label: t('categories.add_below'),
            icon: <CornerDownRight />,
            dialog: (onClose) => <CategoryDialog {...{ setup, onClose }} parentId={id} />,
          },
          position > 0 && { label: t('categories.up'), icon: <ArrowUp />, ...move(-1) },
          !isLast && { label: t('categories.down'), icon: <ArrowDown />, ...move(1) },
          {
            label: t('delete'),
            icon: <Trash2 />,
            destructive: true,
            dialog: (onClose) => (
              <FormDialog
                title={t('delete')}
                description={t('categories.delete_text', { name })}
                submitLabel={t('delete')}
                destructive
                defaults={{ id, store_id }}
                action={deleteCategory}
                onClose={onClose}
              />
            ),
          },
        ]}
      />
    )
  }

  const nameOf = ({ name, slug, depth }: ManagedCategory) => (
    <div style={{ paddingLeft: `${Math.max(depth - 1, 0) * 1.25}rem` }}>
      <NameCell
        lead={depth > 0 && <CornerDownRight className="size-4 text-muted" />}
        name={name}
        detail={`/${slug}`}
      />
    </div>
  )
  return (
    <>
      <PageHeader title={t('menu.categories')} description={t('categories.intro')}>
        {add}
      </PageHeader>
      <Card flush>
        {categories.length === 0 ? (
          <EmptyState
            icon={<FolderTree />}
            title={t('categories.empty')}
            text={t('categories.empty_text')}
            action={add}
          />
        ) : (
          <TableRows
            rows={categories}
            rowKey={({ id }) => id}
            columns={[
              { header: t('categories.name'), cell: nameOf },
              {
                header: t('menu.products'),
                alignEnd: true,
                cell: ({ id, product_count }) => (
                  <TextLink href={href(`/products?category=${id}`)}>{product_count}</TextLink>
                ),
              },
              ...(add ? [{ header: t('categories.actions'), alignEnd: true, cell: menuOf }] : []),
            ]}
          />
        )}
      </Card>
    </>
  )
}
