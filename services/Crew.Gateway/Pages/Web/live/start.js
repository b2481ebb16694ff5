import { Session } from "crew/live/session.js";

await new Session().start();
