// The gateway's HTTP API. The key travels only in a header that this code adds, never in a cookie or an address.
import { h } from "crew/dom.js";
import { ask, field } from "crew/live/dialog.js";

const KEY = "crew-key";
const RETRY_MILLISECONDS = 1000;

let asking = null;

export const scenarioPath = (name, ...rest) => `api/v1/scenarios/${[name, ...rest].map(encodeURIComponent).join("/")}`;

export const planFilePath = (name, version, file) => scenarioPath(name, "plans", version, "files", ...file.split("/"));

export const read = async path => (await request(path)).json();

export const post = (path, data = {}) =>
  request(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(data) });

/** Throws an error with the gateway's own reason, and its status. */
export async function request(path, options = {}) {
  const key = sessionStorage.getItem(KEY);
  const response = await send(path, options, key);
  if (response.ok) return response;
  if (response.status === 401 && (key !== sessionStorage.getItem(KEY) || (await askForKey()))) return request(path, options);
  const problem = await response.json().catch(() => ({}));
  throw Object.assign(new Error(problem.detail ?? `The gateway answered ${response.status}.`), { status: response.status });
}

async function send(path, options, key) {
  const headers = new Headers({ ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) });
  try {
    return await fetch(path, { ...options, headers });
  } catch {
    throw new Error("The gateway can't be reached.");
  }
}

export const hasKey = () => sessionStorage.getItem(KEY) !== null;

export function signOut() {
  sessionStorage.removeItem(KEY);
  location.reload();
}

/** Requests that are refused together share one question. */
function askForKey() {
  return (asking ??= ask({
    title: "Sign in",
    text: "This gateway needs an API key or a bearer token. It is kept until this tab closes.",
    fields: field("Key", "key", { type: "password", autocomplete: "off", pattern: "[ -~]+" }),
    action: "Sign in",
    async submit({ key }) {
      if ((await send("api/v1/scenarios", {}, key)).status === 401) throw new Error("That key was not accepted.");
      sessionStorage.setItem(KEY, key);
    },
  }).finally(() => (asking = null)));
}

export async function download(path, name) {
  const bytes = await (await request(path)).arrayBuffer();
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  h("a", { href, download: name.split("/").at(-1) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Follows a scenario's status through outages, until the signal or a refusal ends it. EventSource can't send a key. */
export async function watch(name, signal, onstatus, onlost) {
  while (!signal.aborted) {
    const attempt = new AbortController();
    try {
      const response = await request(scenarioPath(name, "events"), { signal: AbortSignal.any([signal, attempt.signal]) });
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      for (let rest = "", chunk; !(chunk = await reader.read()).done;) {
        const lines = (rest + chunk.value).split("\n");
        rest = lines.pop();
        const newest = lines.findLast(line => line.startsWith("data:"));
        if (newest && !signal.aborted) await onstatus(JSON.parse(newest.slice("data:".length)));
      }
    } catch (error) {
      const isFinal = [401, 403, 404].includes(error.status);
      if (!signal.aborted) onlost(error, isFinal);
      if (isFinal) return;
    } finally {
      // A browser opens six connections to a host, so a few streams left open would stall every other request.
      attempt.abort();
    }
    await new Promise(resolve => setTimeout(resolve, RETRY_MILLISECONDS));
  }
}
