// A link carries the model in its fragment, which browsers never send to a server.

export function fragmentOf({ text, to, view, presolve, aggregate }) {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  const model = btoa(bytes.join("")).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
  const length = bytes.length;
  return "#" + new URLSearchParams({ to, view, presolve, aggregate, length, model });
}

/** Returns null for a fragment with no model, and throws if it is damaged or cut short. */
export function parseFragment(fragment) {
  const values = new URLSearchParams(fragment.slice(1));
  if (!values.has("model")) return null;
  const binary = atob(values.get("model").replace(/-/g, "+").replace(/_/g, "/"));
  // Mail programs cut long links, and the start of a model is often a model too.
  if (values.has("length") && Number(values.get("length")) !== binary.length) {
    throw new Error("the link is cut short");
  }
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return {
    text: new TextDecoder("utf-8", { fatal: true }).decode(bytes),
    to: values.get("to"),
    view: values.get("view"),
    presolve: values.get("presolve") === "true",
    aggregate: values.get("aggregate") === "true",
  };
}
