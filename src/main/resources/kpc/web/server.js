// Requests to kpc. Every answer is an object, with `errors` if there is nothing else to show.

export async function post(action, parameters, body) {
  try {
    const query = new URLSearchParams(parameters);
    const response = await fetch(`api/${action}?${query}`, { method: "POST", body });
    const json = await response.text();
    // Numbers stay text, since a double would round them. Each is last on its line.
    const quoted = json.replace(/^( *(?:"\w+": )?)(-?[\d.]+)(,?)$/gm, '$1"$2"$3');
    return { json, ...JSON.parse(quoted) };
  } catch (error) {
    return { errors: [{ message: "kpc does not answer", hint: "start 'kpc serve' again" }] };
  }
}
