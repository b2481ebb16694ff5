import { App } from "crew/shell/app.js";

new App().show(JSON.parse(document.getElementById("plan").textContent));
