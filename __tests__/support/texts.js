import fc from 'fast-check'

const TRICKS = [
  ...[
    '<img src=x onerror=y>',
    '</script>',
    '<!--',
    '-->',
    '<i>',
    ']]>',
    '&amp;',
    '" onclick="',
    '[a](b)',
    '![',
    '@octocat'
  ],
  ...[
    '\n<!-- series/a/b -->\n',
    '\r\n',
    '\r',
    '\t',
    '\u202e',
    '\u001b[31m',
    '\uffff',
    '__proto__',
    '../',
    '=1+1',
    '@SUM(A1)'
  ],
  ...'|\\`*_~#!-+=;,\'"<>&$ aé'
]

/** Texts made of what means something in HTML, XML, Markdown, CSV or a path. */
export const trickyText = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...TRICKS), weight: 4 },
      fc.string({ unit: 'binary', minLength: 1, maxLength: 3 })
    ),
    { minLength: 1, maxLength: 6 }
  )
  .map(parts => parts.join(''))
