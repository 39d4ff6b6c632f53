// Follows TeaVM's runtime in the worker. The first message is the engine, and each further one a call of it.
// The engine holds Graphostat (MIT), JTS (Eclipse Distribution License 1.0), and TeaVM, Commons Math, Gson and
// SnakeYAML Engine (Apache License 2.0). Graphostat's jar has the texts of these licences.

/** @type {Promise<{exports: object}> | undefined} */
let loading;

self.onmessage = async ({ data }) => {
  if (!loading) {
    loading = Reflect.get(self, "TeaVM").wasmGC.load(data);
    return;
  }
  const [name, ...values] = data;
  const loaded = await loading.catch(() => undefined);
  try {
    self.postMessage(loaded && Reflect.get(loaded.exports, name)(...values));
  } catch (failure) {
    self.postMessage(JSON.stringify({ error: String(failure), faults: [{ line: 1, message: String(failure) }] }));
  }
};
