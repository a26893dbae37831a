/** A hover is 250 pixels tall, and the diagnostics on a curve's name come first. */
const PICTURE_HEIGHT = 170;

/** Moves the server's picture beside the text, which it would else push out of sight. */
export function floatPicture(markdown: string): string {
  const picture = /^!\[.*\]\((data:image\/svg\+xml;base64,[\w+/=]+)\)$/m.exec(markdown);
  if (!picture) {
    return markdown;
  }
  const text = markdown.slice(0, picture.index) + markdown.slice(picture.index + picture[0].length);
  return `<img align="right" height="${PICTURE_HEIGHT}" alt="A picture of the curve" src="${picture[1]}"> ${text}`;
}
