// scripts/bundle.js makes this module from the files in browser/.

export const SCRIPT: string
export const STYLE: string
