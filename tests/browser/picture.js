// What is really on the screen.

/** Decodes a PNG in the browser, to { width, height, data } with four bytes a pixel. */
export async function pixelsOf(page, png) {
  const { width, height, bytes } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    let text = "";
    for (let at = 0; at < data.length; at += 8192) text += String.fromCharCode(...data.subarray(at, at + 8192));
    return { width: image.width, height: image.height, bytes: btoa(text) };
  }, png.toString("base64"));
  return { width, height, data: new Uint8ClampedArray(Buffer.from(bytes, "base64")) };
}

/** The pixels under a twin that is in sight. */
export async function pixelsUnder(visitor, id) {
  const clip = await visitor.twin(id).boundingBox();
  return pixelsOf(visitor.page, await visitor.page.screenshot({ clip }));
}

export function countOf({ data }, [red, green, blue]) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue) < 12) count++;
  }
  return count;
}

/** The colour of exact results, in the light theme. */
export const ACCENT = [0x0b, 0x5f, 0xc0];

/** For `prepare`: counts the frames that the page draws, in window.framesDrawn. */
export const countFrames = (page) =>
  page.addInitScript(() => {
    const { clear } = WebGLRenderingContext.prototype;
    window.framesDrawn = 0;
    WebGLRenderingContext.prototype.clear = function (mask) {
      window.framesDrawn++;
      clear.call(this, mask);
    };
  });

/** How many frames the page draws while the browser offers it ten. */
export async function framesDrawnSoon(visitor) {
  await visitor.frames(5);
  const before = await visitor.page.evaluate("framesDrawn");
  await visitor.frames(10);
  return (await visitor.page.evaluate("framesDrawn")) - before;
}
