/** For long lists in which neighbours share a text, as tests share a class. It saves the work, and the memory. */
export function rememberLast<Value>(make: (text: string) => Value): (text: string) => Value {
  let last: { text: string; value: Value } | undefined
  return text => {
    if (last?.text !== text) last = { text, value: make(text) }
    return last.value
  }
}
