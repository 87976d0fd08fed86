import { type ComponentProps, useState } from 'react'

/** For a file input that covers a drop zone: it takes files that are dropped, or chosen after a click. */
export function useFileInput(onFiles: (files: File[]) => void, accept = 'image/*,.heic,.heif') {
  const [isOver, setOver] = useState(false)
  const inputProps: ComponentProps<'input'> = {
    type: 'file',
    multiple: true,
    accept,
    onDragOver(event) {
      if (!event.dataTransfer.types.includes('Files')) return
      event.preventDefault()
      setOver(true)
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      event.preventDefault()
      setOver(false)
      onFiles([...event.dataTransfer.files])
    },
    onChange({ target }) {
      onFiles([...(target.files ?? [])])
      target.value = ''
    },
  }
  return { isOver, inputProps }
}
