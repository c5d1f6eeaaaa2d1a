// Which table is shown, for which node and search. It lives in the URL's fragment, so it can be bookmarked.

export function place() {
  const fragment = new URLSearchParams(location.hash.slice(1));
  return { table: fragment.get("table") ?? "", node: fragment.get("node") ?? "", q: fragment.get("q") ?? "" };
}

export function linkTo(change) {
  const next = Object.entries({ ...place(), ...change }).filter(([, value]) => value);
  return `#${new URLSearchParams(next)}`;
}

export function go(change) {
  history.replaceState(null, "", linkTo(change));
  dispatchEvent(new Event("hashchange"));
}
