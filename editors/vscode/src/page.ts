import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const KEYS = [
  ["Drag, arrow keys", "Pan"],
  ["Wheel, + −", "Zoom; over a marked point, into that point"],
  ["Shift+wheel, Alt+wheel", "Zoom across only, up and down only"],
  ["Shift+drag", "Zoom to a rectangle"],
  ["F", "Fit"],
  ["Backspace", "Back to the view before the last jump"],
  ["N, P", "Next and previous feature"],
  ["] [", "Next and previous special fiber in view"],
  [". ,", "Move the fiber right and left"],
  ["Click, Esc", "Pin the fiber, let it go"],
  ["S", "Only the statement at the cursor"],
  ["L", "Lines at the special fibers"],
  ["G", "The graph"],
  ["W", "Type a window"],
  ["E", "Export"],
] as const;

/**
 * The preview's page. It holds nothing from the user's file: that arrives in messages and is set as text.
 * Its script and styles are inlined, because a webview's requests can queue for long behind another's.
 */
export function previewPage(assets: string): string {
  const asset = (name: string) => fs.readFileSync(path.join(assets, name), "utf8");
  const nonce = randomBytes(16).toString("base64");
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style nonce="${nonce}">${asset("style.css")}</style>
<title>Curve preview</title>
</head>
<body>
<header role="toolbar" aria-label="Preview">
  <button data-action="fit" title="Fit the picture to the curves (F)">Fit</button>
  <button data-action="zoomOut" title="Zoom out (−)" aria-label="Zoom out">−</button>
  <button data-action="zoomIn" title="Zoom in (+)" aria-label="Zoom in">+</button>
  <span class="rule"></span>
  <button data-action="solo" title="Only the statement at the cursor (S)">Solo</button>
  <button data-action="fiberLines" title="Lines at the special fibers (L)">Fibers</button>
  <button data-action="graph" title="The topology as a straight-line graph (G)">Graph</button>
  <span class="space"></span>
  <button data-action="export" title="Export this view as SVG, PNG or TikZ (E)">Export…</button>
  <button data-action="help" title="Keys and gestures (?)" aria-label="Keys and gestures">?</button>
</header>
<main>
  <div id="stage">
    <div id="plot" tabindex="0" role="application" aria-label="The picture. Press ? for the keys.">
      <svg id="picture" aria-hidden="true"></svg>
      <svg id="overlay" aria-hidden="true"><g class="probe"></g><g class="selection"></g></svg>
      <div id="offsets"></div>
      <div id="notice" role="status" hidden><span id="notice-text"></span><button data-action="restart" hidden>Restart</button></div>
      <div id="fiber" aria-live="polite" hidden></div>
    </div>
    <svg id="scales" aria-hidden="true"></svg>
    <table id="help" hidden>${KEYS.map(([keys, effect]) => `<tr><th>${keys}</th><td>${effect}</td></tr>`).join("")}</table>
  </div>
  <footer>
    <label title="X0, X1, Y0, Y1. Type decimals, fractions or sums such as 1-5e-40, then press Enter (W).">Window <input id="window" spellcheck="false"></label>
  </footer>
</main>
<nav id="statements" aria-label="Curves and their features"></nav>
<script nonce="${nonce}">${asset("main.js")}</script>
</body>
</html>`;
}

/** A page for rendered Markdown. It runs no script and loads nothing. */
export function reportPage(body: string): string {
  const nonce = randomBytes(16).toString("base64");
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'">
<style nonce="${nonce}">
body { line-height: 1.5; overflow-wrap: anywhere; }
pre { white-space: pre-wrap; }
table { border-collapse: collapse; overflow-wrap: normal; }
th, td { padding: 2px 14px 2px 0; border-bottom: 1px solid var(--vscode-panel-border); text-align: left; }
</style>
</head>
<body>${body}</body>
</html>`;
}
