import type { CurveFiber, Statement } from "../src/protocol";

/** Gives a number its true minus sign. */
export function typeset(number: string): string {
  return number.replaceAll("-", "−");
}

/** The facts about a fiber that are not about one point. */
export function fiberFacts({ degree, degreeDrop, verticalLine, special, points }: CurveFiber): string {
  return [
    special && "special",
    verticalLine && "vertical line",
    degreeDrop ? `degree drops to ${degree}` : `degree ${degree}`,
    points.length === 0 && !verticalLine && "no real point",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Why the picture is empty or out of date, if it is. */
export function pictureNotice(statements: Statement[], current: Statement | undefined, drawn: string[]): string | undefined {
  if (!statements.some(({ kind }) => kind === "curve")) {
    return "No curve yet. Try: curve folium: x^3 + y^3 = 3*x*y";
  }
  const unready = [...(current ? [current] : []), ...statements.filter(({ key }) => drawn.includes(key))].find(
    ({ state }) => state !== "ready",
  );
  if (unready) {
    return `${unready.name}${unready.stale ? " (last good picture)" : ""}: ${unready.summary}`;
  }
  if (drawn.length > 0) {
    return undefined;
  }
  return statements.some(({ state }) => state === "running") ? "Analysing…" : "Every curve is hidden.";
}
