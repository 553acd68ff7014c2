/** A launch in a frame with no cookies: goes on by the platform's storage, or offers a new window. */
import { ask } from "./storage.js";

const launch = /** @type {HTMLElement} */ (document.getElementById("launch"));
const { proof, next } = launch.dataset;

// A picker in the new window sends its choice back through this frame, which it finds by name.
window.name ||= "nerode-launch";

const offerWindow = () => (launch.hidden = false);

// The platform answers a launch once, so a late storage must not take it from the new window.
let movedOut = false;
launch.querySelector("a")?.addEventListener("click", () => (movedOut = true));

if (next && (await ask(launch, "put_data", offerWindow, proof)) && !movedOut)
  location.replace(next);
else offerWindow();
