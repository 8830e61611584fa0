import "../base.css";
import { render } from "preact";
import { Shell } from "./Shell";
import "./web.css";

render(<Shell />, document.getElementById("page") ?? document.body);
