// Both programs are bundled from here, so that dist/ holds what they share only once.

export const cli = async (): Promise<void> => (await import('./cli/main.js')).main()
export const action = async (): Promise<void> => (await import('./action/main.js')).main()
