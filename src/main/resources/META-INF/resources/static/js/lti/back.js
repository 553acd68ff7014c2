/** Carries the instructor's choice back to the LMS, which expects it in the frame that it opened. */

const form = document.forms[0];

function frameThatOpenedUs() {
  try {
    return window.opener?.name ?? "";
  } catch {
    // The LMS itself opened this window.
    return "";
  }
}

form.target = frameThatOpenedUs();
if (form.target) window.opener.addEventListener("pagehide", () => window.close());
form.submit();
