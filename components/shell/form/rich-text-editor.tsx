'use client'

import { EditorContent, useEditor } from '@tiptap/react'
import StarterKit from '@tiptap/starter-kit'
import { Bold, Heading2, Italic, Link2, List, ListOrdered } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useEffect, useRef } from 'react'
import { Button } from '@/components/ui/button'

export interface RichTextProps {
  label: string
  value: string
  readOnly?: boolean
  onChange(html: string): void
}

const EXTENSIONS = [
  StarterKit.configure({
    heading: { levels: [2, 3] },
    link: { openOnClick: false, defaultProtocol: 'https' },
    code: false,
    codeBlock: false,
    horizontalRule: false,
    trailingNode: false,
  }),
]

export default function RichTextEditor({ label, value, readOnly, onChange }: RichTextProps) {
  const t = useTranslations('shell.editor')
  const shown = useRef(value)
  const editor = useEditor({
    extensions: EXTENSIONS,
    content: value,
    editable: !readOnly,
    shouldRerenderOnTransaction: true,
    editorProps: {
      attributes: {
        role: 'textbox',
        'aria-multiline': 'true',
        'aria-label': label,
        class: 'rich-text max-h-96 min-h-32 overflow-y-auto px-3 py-2 text-base outline-none sm:text-sm',
      },
    },
    onUpdate({ editor }) {
      shown.current = editor.isEmpty ? '' : editor.getHTML()
      onChange(shown.current)
    },
  })

  // The form was reset, or took what the server stored.
  useEffect(() => {
    if (value !== shown.current) editor?.commands.setContent(value, { emitUpdate: false })
    shown.current = value
  }, [value, editor])
  if (!editor) return null

  const command = () => editor.chain().focus()
  function link() {
    const href = window.prompt(t('link_address'), editor.getAttributes('link').href ?? 'https://')?.trim()
    if (href === undefined) return
    const range = command().extendMarkRange('link')
    ;(href ? range.setLink({ href }) : range.unsetLink()).run()
  }
  const tools = [
    ['bold', Bold, () => command().toggleBold().run()],
    ['italic', Italic, () => command().toggleItalic().run()],
    ['heading', Heading2, () => command().toggleHeading({ level: 2 }).run()],
    ['bulletList', List, () => command().toggleBulletList().run()],
    ['orderedList', ListOrdered, () => command().toggleOrderedList().run()],
    ['link', Link2, link],
  ] as const

  return (
    <div className="rounded-control border border-line-strong bg-surface -outline-offset-1 outline-accent has-[.ProseMirror-focused]:outline-2">
      <div className="flex flex-wrap gap-0.5 border-b p-1">
        {tools.map(([name, Icon, run]) => (
          <Button
            key={name}
            variant="ghost"
            size="small"
            aria-label={t(name)}
            title={t(name)}
            aria-pressed={editor.isActive(name)}
            onClick={run}
            className="aria-pressed:bg-accent/10 aria-pressed:text-accent"
          >
            <Icon />
          </Button>
        ))}
      </div>
      <EditorContent editor={editor} />
    </div>
  )
}
