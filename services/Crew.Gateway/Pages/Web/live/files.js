import { fill, h } from "crew/dom.js";
import { joined } from "crew/format.js";
import { badge, button, card, table } from "crew/parts.js";
import { download, read, request } from "crew/live/api.js";
import { ask, field } from "crew/live/dialog.js";

export const files = {
  id: "files",
  title: "Files",
  isIn: app => app.live.status,
  draw({ live: session }) {
    const page = h("div.page");
    const refresh = () => session.attempt(async () => {
      const [inputs, outputs, versions] = await Promise.all([
        read(session.path("files")),
        session.version > 0 ? read(session.path("plans", session.version, "files")) : [],
        read(session.path("versions")),
      ]);
      fill(page, h("div.columns", inputCard(session, inputs, refresh), outputCard(session, outputs)), versionCard(versions));
    });
    refresh();
    return page;
  },
};

function inputCard(session, names, refresh) {
  const put = () => ask({
    title: "Add or replace a file",
    text: "A file of the same name is replaced, and the scenario is planned again.",
    fields: field("File", "file", { type: "file" }),
    action: "Upload",
    submit: ({ file }) => request(session.path("files", file.name), { method: "PUT", body: file }),
  }).then(refresh);
  const remove = name => ask({
    title: `Remove ${name}?`,
    text: "The scenario is planned again without it.",
    action: "Remove",
    submit: () => request(session.path("files", name), { method: "DELETE" }),
  }).then(refresh);
  return card("Input", "As uploaded; schedule changes are kept apart",
    table(names, [
      ["File", name => button(name, () => session.attempt(() => download(session.path("files", name), name)), "link")],
      ["", name => button("Remove", () => remove(name), "link.danger"), "number"],
    ]),
    h("div.more", button("Add or replace a file", put)));
}

/** Calendars are many, and each is offered beside its person. */
const outputCard = (session, names) => names.length > 0 && card("Output", `Version ${session.version}`,
  h("ul.downloads", names.filter(name => !name.includes("/")).sort()
    .map(name => h("li", button(name, () => session.download(name), "link")))));

const versionCard = versions => card("Versions", null, table(versions, [
  ["Version", each => each.version],
  ["Kind", each => each.kind],
  ["Accepted, UTC", each => each.accepted.slice(0, 19).replace("T", " ")],
  ["From", each => joined(each.source, each.id)],
  ["Plan", each => each.run && badge(each.run, { published: "good", failed: "bad" }[each.run])],
], 20));
