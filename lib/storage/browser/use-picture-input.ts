import { type ComponentProps, useState } from 'react'

/** For a file input that covers a drop zone: it takes pictures that are dropped, or chosen after a click. */
export function usePictureInput(onFiles: (files: File[]) => void) {
  const [isOver, setOver] = useState(false)
  const inputProps: ComponentProps<'input'> = {
    type: 'file',
    multiple: true,
    accept: 'image/*,.heic,.heif',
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
