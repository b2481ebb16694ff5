import { App } from "crew/shell/app.js";

const view = JSON.parse(document.getElementById("plan").textContent);
new App().show(view);
