// Whatever the user types is kept in the browser's storage, a draft for each model they edit.

const PREFIX = "kpc.draft.";

/** A browser may forbid storage, or have none left. */
function attempt(action, otherwise) {
  try {
    return action();
  } catch (error) {
    return otherwise;
  }
}

export const isDraft = (id) => id.startsWith(PREFIX);

export const read = (id) => attempt(() => JSON.parse(localStorage.getItem(id)), null);

/** Returns the drafts, the latest first. */
export function all() {
  return attempt(() => Object.keys(localStorage), [])
    .filter(isDraft)
    .map((id) => ({ id, ...read(id) }))
    .filter((draft) => typeof draft.text === "string")
    .sort((one, other) => other.time - one.time);
}

/**
 * Saves over the draft `id` if that still holds `earlier`, and otherwise as a new one: another tab
 * may have changed it. Returns the draft's id, or null if it could not be saved.
 */
export function save(id, earlier, text, name) {
  const old = isDraft(id) && read(id);
  const key = old && old.text === earlier ? id : PREFIX + crypto.randomUUID();
  return attempt(() => {
    localStorage.setItem(key, JSON.stringify({ text, name, time: Date.now() }));
    return key;
  }, null);
}

export const remove = (id) => attempt(() => localStorage.removeItem(id));

/** Keeps what this tab shows, for a reload. */
export const remember = (state) =>
  attempt(() => sessionStorage.setItem("kpc", JSON.stringify(state)));

export const recall = () => attempt(() => JSON.parse(sessionStorage.getItem("kpc")), null);
