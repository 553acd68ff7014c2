/** Tells the LMS that registration is over: at once if it worked, else once the reason is read. */

const button = /** @type {HTMLElement} */ (document.getElementById("close"));
const finish = () =>
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");

button.addEventListener("click", finish);
if (button.dataset.done === "true") finish();
