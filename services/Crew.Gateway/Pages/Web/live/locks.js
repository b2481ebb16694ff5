// Locks live in the scenario's locks.csv. Rows and columns that a planner wrote there stay as they are.
import { read, request } from "crew/live/api.js";

const ROW = /(?:"[^"]*"|[^"\r\n])+/g;

const quoted = text => `"${text.replaceAll('"', '""')}"`;

function cells(row, separator) {
  const cell = new RegExp(`(?:^|${separator})((?:"[^"]*"|[^"${separator}])*)`, "g");
  return [...` ${row}`.matchAll(cell)].map(([, text]) => text.trim().replace(/^"(.*)"$/s, "$1").replaceAll('""', '"'));
}

export async function setLock(session, id, isLocked) {
  const name = (await read(session.path("files"))).find(file => /^locks\.\w+$/i.test(file));
  const text = name ? await (await request(session.path("files", name))).text() : "";
  const [header = "pairing", ...rows] = text.match(ROW) ?? [];
  const separator = /[,;\t]/.exec(header)?.[0] ?? ",";
  const headings = cells(header, separator);
  const column = headings.findIndex(heading => /^(pairing|trip)([ _]id)?$/i.test(heading));
  if (column < 0 || text.includes("\uFFFD")) throw new Error(`${name} can't be edited here. Replace it under Files.`);

  const kept = rows.filter(row => cells(row, separator)[column] !== id);
  if (isLocked) kept.push(headings.map((_, i) => (i === column ? quoted(id) : "")).join(separator));
  const path = session.path("files", name ?? "locks.csv");
  await request(path, kept.length > 0 ? { method: "PUT", body: `${[header, ...kept].join("\n")}\n` } : { method: "DELETE" });
}
