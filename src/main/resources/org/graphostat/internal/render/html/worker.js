// Follows the compiled engine in its worker, and hands it the page's calls.
self.onmessage = (/** @type {MessageEvent<[string, ...unknown[]]>} */ { data: [name, ...values] }) => {
  try {
    self.postMessage(Reflect.get(self, name)(...values));
  } catch (failure) {
    self.postMessage(JSON.stringify({ error: String(failure), faults: [{ line: 1, message: String(failure) }] }));
  }
};
