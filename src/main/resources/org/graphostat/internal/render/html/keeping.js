// The ways in which a problem outlives the page: the browser's store, a link, a file.

/** As for a problem file. */
const MOST_BYTES = 8 << 20;

const LINK = "#problem=";

/** Each playground on a site keeps its own text. A browser may refuse the store, and then nothing is kept. */
const store = {
  key: `graphostat:${location.pathname}`,
  read() {
    try {
      return localStorage.getItem(this.key);
    } catch {
      return null;
    }
  },
  /** @param {string} text */
  write(text) {
    try {
      localStorage.setItem(this.key, text);
      return true;
    } catch {
      return false;
    }
  },
};

/** @param {string} text */
async function linkTo(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return location.href.replace(/#.*/, "") + LINK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The text in the page's address. Unpacking stops at the limit, however much is packed. */
async function linkedText() {
  const packed = decoded(location.hash.slice(LINK.length).replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > MOST_BYTES) stream.error(new RangeError("too large"));
      else stream.enqueue(chunk);
    },
  });
  return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit)).text();
}

/** @param {string} name @param {string} text @param {string} type */
function download(name, text, type) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
