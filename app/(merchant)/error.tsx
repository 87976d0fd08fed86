'use client'

export { FailedPage as default } from '@/components/ui/problem-page'
