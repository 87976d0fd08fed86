const cleanups: (() => unknown)[] = []

/** Registers what to undo when the command ends, however it ends. The last one registered runs first. */
export function onShutdown(cleanup: () => unknown): void {
  cleanups.push(cleanup)
}

export async function shutDown(): Promise<void> {
  for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
    await Promise.resolve().then(cleanup).catch(console.error)
  }
}

/** Resolves on Ctrl+C or SIGTERM. Repeats are ignored: npm passes on the signal that the terminal already sent. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
  })
}
