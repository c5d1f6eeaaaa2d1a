// Asks the agent. Addresses are relative, so the page also works under a reverse proxy's prefix.

const PATIENCE_MS = 8000;
const PERIOD_MS = 1000;
const LONGEST_REST_MS = 10000;

/** The agent answered, and said what was wrong with the request. */
export class Refusal extends Error {}

export async function get(route, parameters = {}) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value));
  const response = await fetch(`api/${route}?${query}`, { signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok) {
    throw new Refusal((await response.text()).trim());
  }
  return response.json();
}

/**
 * Does the work now, and again and again while the page can be seen.
 *
 * @param restFactor slow work is followed by a rest this many times as long
 */
export async function poll(work, restFactor) {
  const start = performance.now();
  try {
    await work();
  } finally {
    const rest = Math.min(LONGEST_REST_MS, Math.max(PERIOD_MS, restFactor * (performance.now() - start)));
    // A hidden page is given no frames.
    setTimeout(() => requestAnimationFrame(() => poll(work, restFactor)), rest);
  }
}
