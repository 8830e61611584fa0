import "./base.css";
import { options, render } from "preact";
import { gunzipSync, strFromU8 } from "three/addons/libs/fflate.module.js";
import { App } from "./App";
import { fromBase64, type Report } from "./data";

const packed = document.getElementById("data")?.textContent ?? "";
const report: Report = JSON.parse(strFromU8(gunzipSync(fromBase64(packed))));

// A browser lays out the printed page as soon as "beforeprint" returns, so what that changes is rendered at once.
addEventListener("beforeprint", () => {
  options.debounceRendering = (renderNow) => renderNow();
});
addEventListener("afterprint", () => {
  options.debounceRendering = undefined;
});

render(<App report={report} />, document.getElementById("page") ?? document.body);
