/** A hover is 250 pixels tall, and the diagnostics on a curve's name come first. */
const PICTURE_HEIGHT = 150;

/** Moves the server's picture beside the text, which it would else push out of sight. */
export function floatPicture(markdown: string): string {
  const picture = /^!\[.*\]\((data:image\/svg\+xml;base64,[\w+/=]+)\)$/m.exec(markdown);
  if (!picture) {
    return markdown;
  }
  const text = markdown.slice(0, picture.index) + markdown.slice(picture.index + picture[0].length);
  // In a cell, the text makes the hover wider and does not wrap below the picture.
  return `<img align="right" height="${PICTURE_HEIGHT}" alt="A picture of the curve" src="${picture[1]}"><table><tr><td>\n\n${text}\n\n</td></tr></table>`;
}

/** VS Code leaves no gap between a hover's columns. The zero-width space keeps the wide one from being trimmed. */
export function spaceColumns(markdown: string): string {
  return markdown.replace(/^\| .*$/gm, (row) => row.replace(/(?<=[^|]) \|(?= )/g, "\u2002\u200b |"));
}
