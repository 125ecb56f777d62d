import { NoTotals, type Format } from '../format.js'

export const goCoverHtml: Format = {
  name: 'go-cover-html',
  title: 'go tool cover',
  family: 'coverage',
  command: '`go tool cover -html=cover.out`',
  limits: 'The page has no counts. Name the profile that it was made from.',
  recognises: ({ head }) => /<div id="topbar">/.test(head) && /<select id="files">/.test(head),
  read() {
    throw new NoTotals(
      "Go's coverage page holds no total. Name the profile that it was made from (`go test -coverprofile=cover.out`) in `reports`."
    )
  }
}
