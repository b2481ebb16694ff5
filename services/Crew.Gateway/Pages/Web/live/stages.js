// Each stage's state, and the cost and bound of a search as they close in. The curve holds what this page has seen of the run.
import { fill, h } from "crew/dom.js";
import { capital, joined, number, percent } from "crew/format.js";
import { badge, card, table } from "crew/parts.js";
import { plot } from "crew/charts/plot.js";

const STAGES = { network: "Layovers", fleet: "Fleet", pairing: "Pairings", roster: "Rosters", reserves: "Reserves", publish: "Audit" };
const TONES = { running: "busy", done: "good", reused: "good", failed: "bad" };
const MOST_POINTS = 400;

export class StageBoard {
  element = h("div.stack");
  #run = null;
  #curves = new Map();

  show(status) {
    const run = `${status.name} ${status.runVersion}`;
    if (run !== this.#run) [this.#run, this.#curves] = [run, new Map()];
    status.stages.filter(job => job.stage === "pairing").forEach(job => this.#record(job));
    const curves = [...this.#curves].filter(([, points]) => points.length > 2);
    fill(this.element,
      card("Stages", status.runVersion > 0 && `Version ${status.runVersion}`,
        h("ol.stages", Object.entries(STAGES).map(([stage, name]) =>
          h("li", h("b", name), jobs(status.stages.filter(job => job.stage === stage), status.state)))),
        curves.length > 0 && h("div.columns", curves.map(([fleet, points]) => convergence(fleet, points)))),
      status.rejections.length > 0 && card("Changes that were turned down", "Nothing of these was applied", table(status.rejections, [
        ["From", rejection => joined(rejection.source, rejection.id)],
        ["Why", rejection => rejection.reason],
      ])));
  }

  #record({ job, seconds, cost, bound }) {
    const points = this.#curves.get(job) ?? [];
    if ((cost === null && bound === null) || seconds <= points.at(-1)?.seconds) return;
    const kept = points.length < MOST_POINTS ? points : points.filter((_, i) => i % 2 === 0);
    this.#curves.set(job, [...kept, { seconds, cost, bound }]);
  }
}

function jobs(own, state) {
  if (own.length === 0) return h("div", badge(state === "planning" ? "waiting" : "not run"));
  return own.map(job => h("div",
    badge(job.state, TONES[job.state]),
    h("span.note", joined(
      job.job,
      `${number(job.seconds, 1)} s`,
      job.state === "running" && job.step && capital(job.step),
      job.gapPercent !== null && `gap ${percent(job.gapPercent)}`))));
}

const convergence = (fleet, points) => plot({
  title: joined("Pairing cost and bound", fleet),
  points,
  x: point => point.seconds,
  label: seconds => `${number(seconds, 1)} s`,
  height: 130,
  series: [
    { name: joined("Best legal plan", fleet), shape: "step", tone: "first", y: point => point.cost },
    { name: "Bound", shape: "dashed", tone: "second", y: point => point.bound },
  ],
});
