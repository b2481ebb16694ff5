// Chooses the plan that the one on show is compared with: the one it repairs, any kept version, or another scenario's latest.
import { fill, h } from "crew/dom.js";
import { choice } from "crew/parts.js";
import { read } from "crew/live/api.js";

export function comparison(session, show) {
  const { app, name, version, status } = session;
  const ofScenario = other => `${new URLSearchParams({ scenario: other })}`;
  const memory = app.memory("comparison", { query: status.original ? ofScenario(status.original) : "" });
  const toolbar = h("div.toolbar");

  const compare = query => session.attempt(async () => {
    memory.query = query;
    const difference = query ? await read(`${session.path("plans", version, "difference")}?${query}`) : app.plan.difference;
    if (memory.query === query && toolbar.isConnected) show(difference);
  });
  session.attempt(async () => {
    const [versions] = await Promise.all([read(session.path("versions")), session.list()]);
    const options = [
      ["", "The plan before"],
      ...session.all.filter(other => other.name !== name && other.plannedVersion > 0)
        .map(other => [ofScenario(other.name), other.name === status.original ? `The original, ${other.name}` : `Scenario ${other.name}`]),
      ...versions.filter(each => each.run === "published" && each.version !== version)
        .map(each => [`from=${each.version}`, `Version ${each.version} (${each.kind})`]),
    ];
    if (!options.some(([query]) => query === memory.query)) memory.query = "";
    fill(toolbar, h("span.note", `Version ${version} against`), choice("Compare with", options, memory.query, compare));
    if (memory.query) await compare(memory.query);
  });
  return toolbar;
}
