import { fill, h } from "crew/dom.js";
import { button } from "crew/parts.js";

export const field = (label, name, attributes = {}, tag = "input") => h("label", label, h(tag, { name, required: true, ...attributes }));

/**
 * A modal form. `submit(values)` closes it when it succeeds; its error is shown in the form, and what was typed stays.
 * Resolves to whether it was submitted.
 */
export function ask({ title, text, fields, action, submit, kind = "primary" }) {
  const problem = h("p.problem", { role: "alert" });
  const confirm = h(`button.${kind}`, action);
  const onsubmit = async event => {
    event.preventDefault();
    confirm.disabled = true;
    try {
      await submit(Object.fromEntries([...new FormData(event.target)].map(([name, value]) => [name, value.trim?.() ?? value])));
      dialog.close("done");
    } catch (error) {
      fill(problem, error.message);
      confirm.disabled = false;
    }
  };
  const dialog = h("dialog", { "aria-label": title },
    h("form", { onsubmit }, h("h2", title), text && h("p.note", text), h("div.fields", fields), problem,
      h("div.actions", button("Close", () => dialog.close()), confirm)));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "done");
  }));
}
