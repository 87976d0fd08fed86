'use client'

import { FileUp, ImagePlus, LoaderCircle } from 'lucide-react'
import { classes } from '@/components/ui/classes'
import { FieldError } from '@/components/ui/field'
import { ProgressBar } from '@/components/ui/progress-bar'
import { useFileInput } from '@/lib/storage/browser/use-file-input'
import type { Upload } from '@/lib/storage/browser/use-uploads'

interface DropZoneProps {
  label: string
  hint?: string
  className?: string
  /** For one file that is not a picture: the kinds to offer. */
  document?: string
  onFiles(files: File[]): void
}

/** Takes files that are dropped on it, or chosen after a click. */
export function DropZone({ label, hint, className, document, onFiles }: DropZoneProps) {
  const { isOver, inputProps } = useFileInput(onFiles, document)
  return (
    <label
      className={classes(
        'relative flex flex-col items-center justify-center gap-1 rounded-control border border-dashed border-line-strong p-3 text-center text-[0.8125rem] text-muted outline-accent transition-colors hover:bg-sunken has-focus-visible:outline-2',
        className,
        isOver && 'border-accent bg-accent/10',
      )}
    >
      {document ? <FileUp className="size-7" /> : <ImagePlus className="size-5" />}
      <span className="font-medium text-ink">{label}</span>
      {hint}
      <input
        {...inputProps}
        multiple={!document}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
      />
    </label>
  )
}

/** The files that are on their way, and those that were refused. */
export function UploadList({ uploads }: { uploads: Upload[] }) {
  return uploads.map(({ key, name, share, problem }) =>
    problem ? (
      <FieldError key={key}>{`${name}: ${problem}`}</FieldError>
    ) : (
      <div key={key} className="grid grid-cols-[1rem_1fr_1fr] items-center gap-2 text-[0.8125rem]">
        <LoaderCircle className="size-4 animate-spin text-muted" />
        <span className="truncate">{name}</span>
        <ProgressBar label={name} share={share} />
      </div>
    ),
  )
}
