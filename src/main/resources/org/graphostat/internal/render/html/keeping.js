// The ways in which a problem outlives the page: the browser's store, a link, a file.

/** As for a problem file. */
const MOST_BYTES = 8 << 20;

const LINK = "#problem=";

/**
 * The last texts, the newest at the end. A tab has its own, and a new tab takes up those that were written last. A browser
 * may refuse either store, and then nothing is kept there.
 */
const store = {
  key: `graphostat:${location.pathname}`,
  places: [() => sessionStorage, () => localStorage],

  /** @returns {string[]} */
  read() {
    for (const place of this.places) {
      try {
        const texts = JSON.parse(place().getItem(this.key) ?? "[]").map(String);
        if (texts.length > 0) return texts;
      } catch {
        continue;
      }
    }
    return [];
  },

  /** Whether they could be kept. Earlier texts are left out where they are long. @param {string[]} texts */
  write(texts) {
    const recent = texts.slice(-50);
    const kept = JSON.stringify(recent.filter((text, i) => text.length < 10000 || i >= recent.length - 2));
    const written = this.places.map((place) => {
      try {
        place().setItem(this.key, kept);
        return true;
      } catch {
        return false;
      }
    });
    return written.includes(true);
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
